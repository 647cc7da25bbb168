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
        return ProjectionResponse.Of(shape, degree, testFunctions, ProjectionQuadrature.For(shape, degree));
    }
}
