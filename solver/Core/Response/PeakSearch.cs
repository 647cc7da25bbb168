using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// Finds the maxima of |αE| along the line Im ε = loss. One scan serves every field: it stores the
/// quadratic form Re(α†α), at steps set by the distance to the nearest pole. Newton's method does the rest.
/// </summary>
internal sealed class PeakSearch
{
    // Empirical: finer steps find no further peaks on the paper's random particles.
    private const double StepPerDistance = 0.15;

    // In ε, α = constant + Σ residue / (ε − place), with a column for each pole.
    // Row 6j + 2i has the real part of the residue's entry (i, j), and the next row its imaginary part.
    private readonly RealMatrix residues;
    private readonly double[] constant = new double[18];

    // Rows: Re place, and loss − Im place.
    private readonly RealMatrix places;
    private readonly double[] scan;

    // Rows: the entries xx, yy, zz, yz, zx and xy at each point of the scan.
    private readonly RealMatrix form;
    private readonly double loss, sphereHeight;

    [MethodImpl(Simd.Hot)]
    public PeakSearch(PoleExpansion expansion, double loss)
    {
        this.loss = loss;
        sphereHeight = (3 * expansion.Volume * new Complex(-3, loss) / new Complex(0, loss)).Magnitude;
        var poles = Array.FindAll(expansion.Poles, pole => pole.Magnitude > 1e-16);
        (residues, places) = (new(18, poles.Length), new(2, poles.Length));
        places[1].Fill(1);
        List<Complex> visible = [-2];
        for (int k = 0; k < poles.Length; k++)
        {
            var (place, inverse) = (poles[k].Permittivity, 1 / poles[k].Depolarization);
            (places[0, k], places[1, k]) = (place.Real, loss - place.Imaginary);
            for (int entry = 0; entry < 9; entry++)
            {
                Complex limit = inverse * poles[k].Dipole[entry % 3] * poles[k].Drive[entry / 3], residue = -inverse * limit;
                (residues[2 * entry, k], residues[2 * entry + 1, k]) = (residue.Real, residue.Imaginary);
                (constant[2 * entry], constant[2 * entry + 1]) = (constant[2 * entry] + limit.Real, constant[2 * entry + 1] + limit.Imaginary);
            }

            // A pole too faint to dent the line need not be scanned finely.
            if (poles[k].Magnitude * Math.Pow(inverse.Magnitude, 2) > 1e-7 * sphereHeight * Math.Abs(places[1, k]))
                visible.Add(place);
        }

        scan = Steps([.. visible]);
        form = new(6, scan.Length);
        Simd.Run(new Scan(this));
    }

    /// <summary>The peaks for a unit field that reach the threshold, in rising order of Re ε.</summary>
    [MethodImpl(Simd.Hot)]
    public List<Peak> Find(Vector3D field, double threshold)
    {
        using RealMatrix.Rented line = RealMatrix.Rent(1, scan.Length), dipoles = RealMatrix.Rent(6, residues.Columns);
        Span<double> offset = stackalloc double[6], squares = line[0];
        for (int j = 0; j < 3; j++)
        {
            Simd.AddScaled(squares, field[j] * field[j], form[j]);
            Simd.AddScaled(squares, 2 * field[(j + 1) % 3] * field[(j + 2) % 3], form[3 + j]);
            for (int row = 0; row < 6; row++)
            {
                Simd.AddScaled(dipoles[row], field[j], residues[6 * j + row]);
                offset[row] += field[j] * constant[6 * j + row];
            }
        }

        var peaks = new List<Peak>();
        double floor = Math.Pow(0.9 * threshold * sphereHeight, 2);
        for (int i = 1; i < scan.Length - 1; i++)
        {
            if (squares[i] > floor && squares[i] > squares[i - 1] && squares[i] >= squares[i + 1] && Refine(scan[i - 1], scan[i], scan[i + 1], field, dipoles, offset) is var peak && peak.RelativeHeight >= threshold)
                peaks.Add(peak);
        }

        return peaks;
    }

    [MethodImpl(Simd.Hot)]
    private double[] Steps(Complex[] poles)
    {
        List<double> steps = [];
        double end = Math.Min(0, poles.Max(place => place.Real) + 0.5 + 4 * loss);
        for (double at = 1.5 * poles.Min(place => place.Real) - 4 * loss; at < end;)
        {
            steps.Add(at);
            double nearest = double.PositiveInfinity;
            foreach (var place in poles)
                nearest = double.MinNative(nearest, (at - place.Real) * (at - place.Real) + (loss - place.Imaginary) * (loss - place.Imaginary));
            at += Math.Max(StepPerDistance * Math.Sqrt(nearest), Math.Max(1e-3 * loss, 1e-12 * Math.Abs(at)));
        }

        return [.. steps];
    }

    [MethodImpl(Simd.Hot)]
    private Peak Refine(double low, double at, double high, Vector3D field, RealMatrix dipoles, ReadOnlySpan<double> offset)
    {
        Span<ComplexVector> sums = stackalloc ComplexVector[3];
        for (int iteration = 0; ; iteration++)
        {
            Simd.Run(new PowerSums(places, dipoles, at, sums));
            var (dipole, minusFirst, halfSecond) = (sums[0] + new ComplexVector(new(offset[0], offset[1]), new(offset[2], offset[3]), new(offset[4], offset[5])), sums[1], sums[2]);

            // Newton's step on 1/|p|², which is a parabola for a lone pole.
            double square = dipole.RealDot(dipole), rise = -dipole.RealDot(minusFirst);
            double step = rise / (4 * rise * rise / square - minusFirst.RealDot(minusFirst) - 2 * dipole.RealDot(halfSecond));
            if (Math.Abs(step) < 1e-9 * loss || iteration == 60)
            {
                var along = dipole.Dot(field);
                return new(at, dipole.Length / sphereHeight, Math.Atan2((dipole - along * ComplexVector.Of(field)).Length, along.Magnitude));
            }

            (low, high) = rise > 0 ? (at, high) : (low, at);
            at = at + step > low && at + step < high ? at + step : (low + high) / 2;
        }
    }

    /// <summary>Fills the quadratic form, with a point of the scan in each lane.</summary>
    private readonly struct Scan(PeakSearch owner) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var (residues, places, form) = (owner.residues, owner.places, owner.form);
            RealMatrix points = new(1, form.Columns), alpha = new(18, Simd.Widest), gains = new(2 * places.Columns, Simd.Widest);
            owner.scan.CopyTo(points[0]);
            for (int i = 0; i < form.Stride; i += T.Count)
            {
                for (int k = 0; k < places.Columns; k++)
                {
                    var gain = Pair<T>.Reciprocal(T.Load(ref points[0, i], 0) - places[0, k], places[1, k]);
                    gain.Re.Store(ref gains[2 * k, 0], 0);
                    gain.Im.Store(ref gains[2 * k + 1, 0], 0);
                }

                for (int row = 0; row < 18; row += 2)
                {
                    Pair<T> sum = new(owner.constant[row], owner.constant[row + 1]);
                    ref double gain = ref gains[0, 0];
                    ReadOnlySpan<double> real = residues[row][..places.Columns], imaginary = residues[row + 1];
                    for (int k = 0; k < real.Length; k++)
                        sum += new Pair<T>(real[k], imaginary[k]) * Pair<T>.Load(ref gain, 2 * Simd.Widest * k, Simd.Widest);
                    sum.Re.Store(ref alpha[row, 0], 0);
                    sum.Im.Store(ref alpha[row + 1, 0], 0);
                }

                for (int entry = 0; entry < 6; entry++)
                {
                    int left = entry < 3 ? entry : (entry + 1) % 3, right = entry < 3 ? entry : (entry + 2) % 3;
                    T product = 0;
                    for (int row = 0; row < 6; row++)
                        product = T.MultiplyAdd(T.Load(ref alpha[6 * left + row, 0], 0), T.Load(ref alpha[6 * right + row, 0], 0), product);
                    product.Store(ref form[entry, i], 0);
                }
            }
        }
    }

    /// <summary>Σ dipole / (ε − place)ⁿ for n = 1, 2 and 3, with a pole in each lane.</summary>
    private readonly ref struct PowerSums(RealMatrix places, RealMatrix dipoles, double at, Span<ComplexVector> sums) : IKernel
    {
        private readonly Span<ComplexVector> sums = sums;

        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            Span<Complex> parts = stackalloc Complex[9];
            for (int axis = 0; axis < 3; axis++)
            {
                Pair<T> first = default, second = default, third = default;
                for (int k = 0; k < places.Stride; k += T.Count)
                {
                    var gain = Pair<T>.Reciprocal(at - T.Load(ref places[0, k], 0), T.Load(ref places[1, k], 0));
                    var term = gain * Pair<T>.Load(ref dipoles[2 * axis, 0], k, dipoles.Stride);
                    first += term;
                    second += term *= gain;
                    third += term * gain;
                }

                (parts[axis], parts[3 + axis], parts[6 + axis]) = (first.Sum(), second.Sum(), third.Sum());
            }

            for (int power = 0; power < 3; power++)
                sums[power] = new(parts[3 * power], parts[3 * power + 1], parts[3 * power + 2]);
        }
    }
}
