namespace SurfaceModes;

/// <summary>The functions that the boundary conditions are projected on.</summary>
public enum TestFunctions
{
    /// <summary>rˡ Y_lm, the paper's choice.</summary>
    Inner,

    /// <summary>Y_lm.</summary>
    Angular,

    /// <summary>r^−(l+1) Y_lm.</summary>
    Outer,
}

/// <summary>
/// The scheme of Rüting and Uecker, "Statistics for surface modes of nanoparticles with shape
/// fluctuations": both potentials as sums of solid harmonics, and the boundary conditions projected.
/// It is quick near a sphere, need not converge far from one, and cannot tell which.
/// </summary>
public static class ProjectionMethod
{
    /// <summary>The highest degree allowed.</summary>
    public const int MaxDegree = 24;

    /// <summary>Solves a particle at one degree N.</summary>
    /// <exception cref="ArgumentException">The degree is outside 1 to <see cref="MaxDegree"/>.</exception>
    /// <exception cref="ArithmeticException">The shape is so far from a sphere that the system is singular.</exception>
    public static ModalResponse Solve(Shape shape, int degree, TestFunctions testFunctions = TestFunctions.Inner)
    {
        Require.Between(degree, 1, MaxDegree, nameof(degree));
        Require.That(Enum.IsDefined(testFunctions), nameof(testFunctions), $"must be Inner, Angular or Outer");
        return ProjectionResponse.Of(shape, degree, testFunctions, Rings(shape, degree));
    }

    /// <summary>The quadrature: two harmonics, times what the narrowest feature and the stretch add.</summary>
    /// <param name="gain">The logarithm of the accuracy aimed at. The constants are empirical, and a test holds them to it.</param>
    internal static int Rings(Shape shape, int degree, double gain = 22)
    {
        double features = shape.Features.Select(feature => (gain + 0.5 * degree) / feature.Width).DefaultIfEmpty().Max();
        double stretch = (gain + 8 + 2 * degree) / shape.StretchWidth;
        return SphereRule.RingsFor(2 * degree + 2 + double.Hypot(features, stretch));
    }
}
