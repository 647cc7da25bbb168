namespace SurfaceModes;

/// <summary>cos mφ or sin mφ, about the common axis.</summary>
internal sealed record AzimuthalWave(int Order, bool IsSine)
{
    /// <summary>The integral of its square over a turn.</summary>
    public double Norm => Order == 0 ? 2 * Math.PI : Math.PI;

    /// <summary>Its place among 1, cos φ, sin φ, cos 2φ and so on.</summary>
    public int Number => Order == 0 ? 0 : 2 * Order - (IsSine ? 0 : 1);

    public static AzimuthalWave OfNumber(int number) => new((number + 1) / 2, IsSine: number > 0 && number % 2 == 0);

    public double At(double azimuth) => IsSine ? Math.Sin(Order * azimuth) : Math.Cos(Order * azimuth);

    /// <summary>Its derivative.</summary>
    public double SlopeAt(double azimuth) => Order * (IsSine ? Math.Cos(Order * azimuth) : -Math.Sin(Order * azimuth));
}
