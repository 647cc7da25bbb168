using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// Integrates a function times every harmonic on the grid of a <see cref="PolarRule"/>: first over the azimuth, and
/// then over the polar angle (Graham and Sloan, Numer. Math. 92, 289). The points come in bands of one vector of polar
/// angles, azimuth by azimuth. The second half of a band is the first one's mirror image in y. It is for one thread.
/// </summary>
internal sealed class PolarTransform
{
    private const int Width = Simd.Widest;

    private readonly int degree;
    private readonly (double Sin, double Cos)[] turns;

    // The polar angles at azimuth 0, and each harmonic there times its weight. The sines use their cosine's row.
    private readonly RealMatrix meridian;
    private readonly RealMatrix legendre;

    // A row for each order m, and a column for each azimuth with y > 0.
    private readonly RealMatrix cosines;
    private readonly RealMatrix sines;

    // The parts of one band that are even and odd in y, and their sums over the azimuth.
    private readonly RealMatrix even;
    private readonly RealMatrix odd;
    private readonly RealMatrix ofBand;
    private readonly RealMatrix ofCosines;
    private readonly RealMatrix ofSines;

    // Those sums for all bands: cos mφ in row m, and sin mφ in row degree + m.
    private readonly RealMatrix fourier;

    /// <param name="azimuths">Even.</param>
    public PolarTransform(IReadOnlyList<(double Node, double Weight)> polarAngles, int azimuths, int degree)
    {
        this.degree = degree;
        double HalfTurns(int k) => (2 * k + 1.0) / azimuths;
        turns = [.. Enumerable.Range(0, azimuths / 2).Select(k => double.SinCosPi(HalfTurns(k)))];
        cosines = RealMatrix.Of(degree + 1, turns.Length, (m, k) => double.CosPi(m * HalfTurns(k)));
        sines = RealMatrix.Of(degree, turns.Length, (row, k) => double.SinPi((row + 1) * HalfTurns(k)));

        meridian = Points.Of([.. polarAngles.Select(angle => Vector3D.FromAngles(angle.Node, 0))]);
        legendre = new(Harmonics.Count(degree), meridian.Columns);
        Harmonics.Tabulate(degree, meridian, legendre);
        for (int i = 0; i < meridian.Columns; i++)
        {
            double weight = i < polarAngles.Count ? polarAngles[i].Weight * meridian[0, i] / (2 * azimuths) : 0;
            for (int row = 0; row < legendre.Rows; row++)
                legendre[row, i] *= weight;
        }

        even = new(turns.Length, Width);
        odd = new(turns.Length, Width);
        ofBand = new(2 * degree + 1, Width);
        ofCosines = ofBand.Slice(0, degree + 1);
        ofSines = ofBand.Slice(degree + 1, degree);
        fourier = new(2 * degree + 1, meridian.Columns);
    }

    public int Bands => meridian.Columns / Width;

    /// <summary>How many points each has.</summary>
    public int BandSize => 2 * turns.Length * Width;

    /// <summary>Writes a band's unit vectors, about the pole of a frame.</summary>
    /// <param name="axes">Its rows are the frame's axes.</param>
    public void Place(int band, in Matrix3D axes, RealMatrix points) => Simd.Run(new Placing(this, band, axes, points));

    /// <summary>Takes the function's values on one band.</summary>
    [MethodImpl(Simd.Hot)]
    public void Take(int band, double[] values)
    {
        Simd.Run(new Folding(values, even, odd));
        ofBand.Clear();
        RowProduct.Add(ofCosines, cosines, even);
        RowProduct.Add(ofSines, sines, odd);
        for (int row = 0; row < ofBand.Rows; row++)
            ofBand[row].CopyTo(fourier[row][(band * Width)..]);
    }

    /// <summary>After all bands: writes ∮ f·Y/4π into one column, with a row for each harmonic of that frame.</summary>
    public void Integrate(RealMatrix integrals, int column) => Simd.Run(new Integrating(this, integrals, column));

    private readonly struct Integrating(PolarTransform grid, RealMatrix integrals, int column) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var legendre = grid.legendre;
            int degree = grid.degree;
            nint length = legendre.Stride;
            for (int m = 0; m <= degree; m++)
            {
                ref double ofCosine = ref grid.fourier[m, 0];
                ref double ofSine = ref grid.fourier[degree + m, 0];
                for (int l = m; l <= degree; l++)
                {
                    ref double weights = ref legendre[Harmonics.Index(l, m), 0];
                    T withCosine = 0;
                    T withSine = 0;
                    for (nint i = 0; i < length; i += T.Count)
                    {
                        T weight = T.Load(ref weights, i);
                        withCosine = T.MultiplyAdd(weight, T.Load(ref ofCosine, i), withCosine);
                        withSine = T.MultiplyAdd(weight, T.Load(ref ofSine, i), withSine);
                    }

                    // At m = 0 the cosine overwrites the sine.
                    integrals[Harmonics.Index(l, -m), column] = withSine.Sum();
                    integrals[Harmonics.Index(l, m), column] = withCosine.Sum();
                }
            }
        }
    }

    private readonly struct Placing(PolarTransform grid, int band, Matrix3D axes, RealMatrix points) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var turns = grid.turns;
            int half = turns.Length * Width;
            for (int lane = 0; lane < Width; lane += T.Count)
            {
                var onMeridian = Triple<T>.Load(grid.meridian, band * Width + lane);
                var alongX = onMeridian.X * Triple<T>.Of(axes.X);
                var alongY = onMeridian.X * Triple<T>.Of(axes.Y);
                var alongPole = onMeridian.Z * Triple<T>.Of(axes.Z);
                for (int k = 0; k < turns.Length; k++)
                {
                    var inMirror = alongPole + turns[k].Cos * alongX;
                    var offMirror = turns[k].Sin * alongY;
                    (inMirror + offMirror).Store(points, k * Width + lane);
                    (inMirror - offMirror).Store(points, half + k * Width + lane);
                }
            }
        }
    }

    private readonly struct Folding(double[] values, RealMatrix even, RealMatrix odd) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            int half = even.Rows * Width;
            ref double sums = ref even[0, 0];
            ref double differences = ref odd[0, 0];
            for (int i = 0; i < half; i += T.Count)
            {
                T here = T.Load(ref values[i], 0);
                T there = T.Load(ref values[half + i], 0);
                (here + there).Store(ref sums, i);
                (here - there).Store(ref differences, i);
            }
        }
    }
}
