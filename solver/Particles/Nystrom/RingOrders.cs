using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// <see cref="RingIntegrals"/> for all orders at once. The potentials Pₘ are Legendre functions Q of degree m − ½ in
/// χ = cosh η, with (2m + 1)·Pₘ₊₁ = 4mχ·Pₘ − (2m − 1)·Pₘ₋₁. They fall as e^(−mη). It is for one thread.
/// </summary>
internal sealed class RingOrders
{
    // Upwards, the recurrence multiplies round-off by e^(mη). Beyond this exponent it is run downwards instead.
    private const double MostGrowth = 6;

    // So many e-folds reach round-off.
    private const double Folds = 34;

    private readonly int count;

    // The orders from −1 on. That of −1 is the same as that of 1.
    private readonly double[] potentials;

    // By m: 2 − 4m, and the two factors of the recurrence downwards.
    private readonly double[] slopes;
    private readonly (double OfThis, double OfNext)[] downwards;

    /// <param name="count">The orders from 0: a whole number of vectors.</param>
    public RingOrders(int count)
    {
        this.count = count;
        potentials = new double[count + 1];
        slopes = [.. Enumerable.Range(0, count).Select(m => 2.0 - 4 * m)];
        int furthest = (int)(count * (1 + Folds / MostGrowth)) + 3;
        downwards =
        [
            .. Enumerable.Range(0, furthest).Select(m => (4.0 * m / (2 * m - 1), (2.0 * m + 1) / (2 * m - 1))),
        ];
    }

    /// <summary>
    /// Writes the inward flux through a target for each order, and after those any potentials, of one weighted ring.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public void Write(in Target target, Rings rings, int ring, Span<double> values)
    {
        var (anchor, offset) = (target.Anchor, target.Offset);
        double chordRho = anchor.Rho - rings.Anchors[0, ring] + (offset.Rho - rings.Offsets[0, ring]);
        double chordZ = anchor.Z - rings.Anchors[1, ring] + (offset.Z - rings.Offsets[1, ring]);
        double gapSquared = chordRho * chordRho + chordZ * chordZ;
        double product = target.Point.Rho * (rings.Anchors[0, ring] + rings.Offsets[0, ring]);
        double chi = 1 + gapSquared / (2 * product);
        FillPotentials(product, gapSquared, chi);

        // The flux is a·Pₘ + b·(2 − 4m)·(χ·Pₘ − Pₘ₋₁).
        double weight = rings.Offsets[2, ring] / (4 * Math.PI);
        double a = target.Normal.Rho / (2 * target.Point.Rho);
        double ofChord = (target.Normal.Rho * chordRho + target.Normal.Z * chordZ) / gapSquared;
        double b = (ofChord - a) * product / (gapSquared + 4 * product);
        double inward = -target.Area * weight;
        Simd.Run(new Layers(this, inward * a, inward * b, chi, weight, values));
    }

    [MethodImpl(Simd.Hot)]
    private void FillPotentials(double product, double gapSquared, double chi)
    {
        double far = Math.Sqrt(gapSquared + 4 * product);
        var (first, second) = Elliptic.Complete(Math.Sqrt(gapSquared) / far);
        double ofOrderZero = 4 * first / far;
        double eta = Math.Acosh(chi);
        if (eta * count < MostGrowth)
            Upwards(ofOrderZero, chi * ofOrderZero - 2 * far * second / product, chi);
        else
            Downwards(ofOrderZero, chi, eta);
        potentials[0] = potentials[2];
    }

    [MethodImpl(Simd.Hot)]
    private void Upwards(double ofOrderZero, double ofOrderOne, double chi)
    {
        var (before, own) = (ofOrderZero, ofOrderOne);
        potentials[1] = ofOrderZero;
        for (int m = 1; m < count; m++)
        {
            potentials[m + 1] = own;
            double share = 1.0 / (2 * m + 1);
            (before, own) = (own, 4 * m * share * chi * own - (2 * m - 1) * share * before);
        }
    }

    // Miller's method: any start far enough above gives the falling solution, but for a factor.
    [MethodImpl(Simd.Hot)]
    private void Downwards(double ofOrderZero, double chi, double eta)
    {
        double negligible = Folds / eta;
        int start = (int)Math.Min(negligible, (negligible + count) / 2) + 2;
        var (own, next) = (1.0, 0.0);
        for (int m = start; m > 0; m--)
        {
            (own, next) = (downwards[m].OfThis * chi * own - downwards[m].OfNext * next, own);
            if (m <= count)
                potentials[m] = own;
        }

        int filled = Math.Min(start, count);
        Simd.Scale(potentials.AsSpan(1, filled), ofOrderZero / own);
        potentials.AsSpan(1 + filled).Clear();
    }

    private readonly ref struct Layers(
        RingOrders orders,
        double a,
        double b,
        double chi,
        double weight,
        Span<double> values
    ) : IKernel
    {
        private readonly Span<double> values = values;

        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            int count = orders.count;
            ref double potentials = ref orders.potentials[0];
            ref double slopes = ref orders.slopes[0];
            for (int m = 0; m < count; m += T.Count)
            {
                T own = T.Load(ref potentials, m + 1);
                T change = T.Load(ref slopes, m) * (chi * own - T.Load(ref potentials, m));
                (a * own + b * change).Store(ref values[m], 0);
                if (values.Length > count)
                    (weight * own).Store(ref values[count + m], 0);
            }
        }
    }
}
