using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>Gauss–Legendre rings with twice as many azimuths each, and the transform from values on them to harmonics.</summary>
internal sealed class RingGrid
{
    private readonly int degree;
    private readonly (double Node, double Weight)[] rule;

    // Each harmonic on each ring at azimuth 0. The sines use their cosine's row.
    private readonly RealMatrix meridian;

    public RingGrid(int rings, int degree)
    {
        (this.degree, Rings, rule) = (degree, rings, GaussLegendre.Rule(rings));
        Waves = RealMatrix.Of(2 * degree + 1, Azimuths, (row, k) => row >= degree ? double.CosPi((row - degree) * k / (double)rings) : double.SinPi((degree - row) * k / (double)rings));
        meridian = new(Harmonics.Count(degree), Simd.Padded(rings));
        Harmonics.Tabulate(degree, Points.Of([.. rule.Select(ring => new Vector3D(Math.Sqrt(1 - ring.Node * ring.Node), 0, ring.Node))]), meridian);
    }

    public int Rings { get; }

    public int Azimuths => 2 * Rings;

    /// <summary>At each azimuth, cos mφ in row degree + m and sin mφ in row degree − m.</summary>
    public RealMatrix Waves { get; }

    /// <summary>The solid angle of each point of a ring.</summary>
    public double Weight(int ring) => rule[ring].Weight * Math.PI / Rings;

    public RealMatrix Directions(int ring)
    {
        double z = rule[ring].Node, sin = Math.Sqrt(1 - z * z);
        var points = new RealMatrix(3, Simd.Padded(Azimuths));
        for (int k = 0; k < points.Columns; k++)
            points.SetPoint(k, new(sin * Waves[degree + 1, k % Azimuths], sin * Waves[degree - 1, k % Azimuths], z));
        return points;
    }

    /// <summary>Adds a ring's share of ∫ Y f to the coefficients: a row for each harmonic from degree 1, a column for each function.</summary>
    /// <param name="functions">A row for each function, a column for each azimuth.</param>
    [MethodImpl(Simd.Hot)]
    public void Analyse(int ring, RealMatrix functions, RealMatrix coefficients)
    {
        using var fourier = RealMatrix.Rent(Waves.Rows, functions.Rows);
        MatrixProduct.Add(fourier, Waves, functions);
        for (int l = 1; l <= degree; l++)
        {
            for (int m = -l; m <= l; m++)
                Simd.AddScaled(coefficients[Harmonics.Index(l, m) - 1], Weight(ring) * meridian[Harmonics.Index(l, Math.Abs(m)), ring], fourier[degree + m]);
        }
    }
}
