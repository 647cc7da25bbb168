namespace SurfaceModes.Harness;

/// <summary>
/// The paper's scheme at N = 7 on some of its random spheres, against the boundary method at N = 16, which is enough
/// for medians.
/// </summary>
/// <param name="Residual">
/// The larger of e₁ and e₂ over the three brightest resonances, each with the field along its axis.
/// </param>
/// <param name="AxisError">The largest angle between a dipole and its counterpart, in radians.</param>
internal sealed record SchemeError(double Residual, double ResonanceError, double PolarizabilityError, double AxisError)
{
    public const int Count = 40;
    public const int Seed = 1;

    private static readonly Lazy<SchemeError[]> Runs = new(() =>
        [
            .. Enumerable
                .Range(0, Count)
                .Select(index => Roughness.OfThePaper.Draw(new(), Seed, index))
                .Select(shape => Measure(shape, BoundaryMethod.Solve(shape, 16))),
        ]
    );

    public static IReadOnlyList<SchemeError> OfRandomSpheres => Runs.Value;

    /// <summary>A sphere with one bump, against a solution that is good to 1e-3.</summary>
    public static SchemeError WithOneBump(double height, double width) =>
        AutoMethod.Solve(new ParametricShape(bumps: [new(1, 1, height, width)]), 1e-3, [Quantity.StandardPermittivity])
            is { Unresolved: null, Response: var truth }
            ? Measure(truth.Shape, truth)
            : throw new ArithmeticException("The reference has not converged.");

    private static SchemeError Measure(Shape shape, ModalResponse truth)
    {
        var response = ProjectionMethod.Solve(shape, 7);
        static Mode[] Brightest(ModalResponse solved) =>
            [.. solved.BrightModes.Take(3).OrderBy(mode => mode.Permittivity)];
        var (pairs, alpha) = (
            Brightest(response).Zip(Brightest(truth)).ToArray(),
            truth.Polarizability(Quantity.StandardPermittivity)
        );
        if (pairs.Length < 3)
            throw new ArithmeticException("A solution has fewer than three bright modes.");

        double ResidualOn(Mode mode)
        {
            var residuals = response
                .Excite(new(mode.Permittivity, Quantity.Loss), Excitation.Uniform(mode.Axis))
                .Residuals();
            return Math.Max(residuals.E1, residuals.E2);
        }

        return new(
            Quantity.Largest(pairs.Select(pair => ResidualOn(pair.First))),
            Quantity.Largest(pairs.Select(pair => Math.Abs(pair.First.Permittivity / pair.Second.Permittivity - 1))),
            (response.Polarizability(Quantity.StandardPermittivity) - alpha).Norm / alpha.Norm,
            Quantity.Largest(
                pairs.Select(pair => Math.Asin(Math.Min(1, pair.First.Axis.Cross(pair.Second.Axis).Length)))
            )
        );
    }
}
