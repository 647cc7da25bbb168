using MathNet.Numerics;

namespace SurfaceModes.Tests;

public class ModifiedBesselTests
{
    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.03)]
    [InlineData(0.9)]
    [InlineData(2)]
    [InlineData(2.0001)]
    [InlineData(40)]
    public void Both_are_MathNets(double x)
    {
        var (k0, k1) = ModifiedBessel.SecondKind(x);
        Near.Relative(SpecialFunctions.BesselK0(x), k0, 1e-14);
        Near.Relative(SpecialFunctions.BesselK1(x), k1, 1e-14);
    }
}
