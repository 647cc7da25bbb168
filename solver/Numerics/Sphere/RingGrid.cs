using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>Rings with twice as many azimuths each, and the transform from values on them to harmonics.</summary>
internal sealed class RingGrid
{
    /// <summary>How many times more points a grid by octants needs for the same harmonics.</summary>
    public const double OctantCost = Math.PI * Math.PI / 4;

    private readonly int degree;
    private readonly (double Height, double Weight)[] rings;

    // Each harmonic on each ring at azimuth 0. The sines use their cosine's row.
    private readonly RealMatrix meridian;
    private readonly RealMatrix weightedWaves;

    /// <summary>
    /// Gauss–Legendre rings with even azimuths, which are exact for harmonics under twice their count.
    /// </summary>
    public RingGrid(int rings, int degree)
        : this(GaussLegendre.Rule(rings), EvenAzimuths(rings), degree) { }

    // An azimuth is given in half turns, with its weight over the mean weight.
    private RingGrid((double Height, double Weight)[] rings, (double HalfTurns, double Share)[] azimuths, int degree)
    {
        this.rings = rings;
        this.degree = degree;
        Shares = [.. azimuths.Select(azimuth => azimuth.Share)];
        double Wave(int order, int k) =>
            order >= 0 ? double.CosPi(order * azimuths[k].HalfTurns) : double.SinPi(-order * azimuths[k].HalfTurns);

        Waves = RealMatrix.Of(2 * degree + 1, Azimuths, (row, k) => Wave(row - degree, k));
        weightedWaves = RealMatrix.Of(Waves.Rows, Azimuths, (row, k) => Shares[k] * Waves[row, k]);
        meridian = new(Harmonics.Count(degree), Simd.Padded(Rings));
        Harmonics.Tabulate(degree, Points.Of([.. Enumerable.Range(0, Rings).Select(OnMeridian)]), meridian);
    }

    public int Rings => rings.Length;

    /// <summary>How many points each ring has.</summary>
    public int Azimuths => 2 * Rings;

    /// <summary>At each azimuth, cos mφ in row degree + m and sin mφ in row degree − m.</summary>
    public RealMatrix Waves { get; }

    /// <summary>The solid angle at each azimuth, over the mean on its ring.</summary>
    public double[] Shares { get; }

    /// <summary>
    /// A grid that sees as much as this many Gauss–Legendre rings, for functions that are smooth only within each
    /// octant. Each octant gets its own Gauss rule in both angles.
    /// </summary>
    public static RingGrid ByOctants(int rings, int degree)
    {
        int nodes = (int)Math.Ceiling(Math.PI / 4 * rings) + 2;
        IEnumerable<(double Node, double Weight)> Quarters(int count) =>
            Enumerable
                .Range(0, count)
                .SelectMany(quarter => GaussLegendre.On(quarter / 2.0, (quarter + 1) / 2.0, nodes));

        return new(
            [
                .. Quarters(2)
                    .Select(polar => (double.CosPi(polar.Node), Math.PI * polar.Weight * double.SinPi(polar.Node))),
            ],
            [.. Quarters(4).Select(azimuth => (azimuth.Node, 2 * nodes * azimuth.Weight))],
            degree
        );
    }

    /// <summary>
    /// A grid that sees as much as this many Gauss–Legendre rings, for functions that are smooth only between some
    /// polar angles. Each band gets its own Gauss rule.
    /// </summary>
    /// <param name="seams">Those angles, rising from 0 to π.</param>
    public static RingGrid ByBands(IReadOnlyList<double> seams, int rings, int degree)
    {
        // Empirical: however narrow a band is, its ends need these.
        const int extraNodes = 5;
        var angles = seams.Zip(seams.Skip(1), (from, to) =>
            GaussLegendre.On(from, to, (int)((to - from) / 2 * rings) + extraNodes)
        );
        (double, double)[] heights =
        [
            .. angles
                .SelectMany(band => band)
                .Select(polar => (Math.Cos(polar.Node), polar.Weight * Math.Sin(polar.Node))),
        ];
        return new(heights, EvenAzimuths(heights.Length), degree);
    }

    /// <summary>The mean solid angle of the points of a ring.</summary>
    public double Weight(int ring) => rings[ring].Weight * Math.PI / Rings;

    /// <summary>The point of a ring at azimuth 0, which need not be on the grid.</summary>
    public Vector3D OnMeridian(int ring)
    {
        double z = rings[ring].Height;
        return new(Math.Sqrt(1 - z * z), 0, z);
    }

    /// <summary>The unit vectors of one ring, as three rows.</summary>
    public RealMatrix Directions(int ring)
    {
        var (sin, _, z) = OnMeridian(ring);
        var points = new RealMatrix(3, Simd.Padded(Azimuths));
        for (int k = 0; k < points.Columns; k++)
            points.SetPoint(k, new(sin * Waves[degree + 1, k % Azimuths], sin * Waves[degree - 1, k % Azimuths], z));
        return points;
    }

    /// <summary>
    /// Adds a ring's share of ∫ Y f to the coefficients: a row for each harmonic from degree 1, a column for each
    /// function.
    /// </summary>
    /// <param name="functions">A row for each function, a column for each azimuth.</param>
    [MethodImpl(Simd.Hot)]
    public void Analyse(int ring, RealMatrix functions, RealMatrix coefficients)
    {
        using var fourier = RealMatrix.Rent(Waves.Rows, functions.Rows);
        MatrixProduct.Add(fourier, weightedWaves, functions);
        double ofRing = Weight(ring);
        for (int m = -degree; m <= degree; m++)
        {
            var ofOrder = fourier[degree + m];
            for (int l = Math.Max(1, Math.Abs(m)); l <= degree; l++)
            {
                double weight = ofRing * meridian[Harmonics.Index(l, Math.Abs(m)), ring];
                Simd.AddScaled(coefficients[Harmonics.Index(l, m) - 1], weight, ofOrder);
            }
        }
    }

    /// <summary>The values on a ring of the functions that have these coefficients: the reverse of Analyse.</summary>
    [MethodImpl(Simd.Hot)]
    public RealMatrix Synthesise(int ring, RealMatrix coefficients)
    {
        using var fourier = RealMatrix.Rent(Waves.Rows, coefficients.Columns);
        for (int m = -degree; m <= degree; m++)
        {
            for (int l = Math.Max(1, Math.Abs(m)); l <= degree; l++)
            {
                double legendre = meridian[Harmonics.Index(l, Math.Abs(m)), ring];
                Simd.AddScaled(fourier[degree + m], legendre, coefficients[Harmonics.Index(l, m) - 1]);
            }
        }

        return fourier.Transpose().Times(Waves);
    }

    private static (double HalfTurns, double Share)[] EvenAzimuths(int rings) =>
        [.. Enumerable.Range(0, 2 * rings).Select(k => ((double)k / rings, 1.0))];
}
