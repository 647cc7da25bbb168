namespace SurfaceModes;

/// <summary>Potentials on the surfaces: a row for each, and a column for each node.</summary>
/// <param name="Fluxes">The outward field, averaged over both sides, times the node's share of the area.</param>
internal sealed record Traces(RealMatrix Fluxes, RealMatrix Potentials)
{
    public static Traces Zero(int rows, int nodes) => new(new(rows, nodes), new(rows, nodes));

    /// <summary>Those of several surfaces, as one.</summary>
    public static Traces Joined(IReadOnlyList<Traces> parts) =>
        new(
            Blocks.SideBySide(parts.Select(part => part.Fluxes)),
            Blocks.SideBySide(parts.Select(part => part.Potentials))
        );
}

/// <summary>
/// Some charges and sources on one quadrature rule. The sum over its nodes of a charge or a flux times a potential is
/// their integral over all surfaces.
/// </summary>
/// <param name="Surfaces">The nodes of each surface.</param>
/// <param name="Charges">σ, times the node's share of the area.</param>
/// <param name="Applied">n·E₀ and Φ₀ of each source.</param>
/// <param name="Direct">K*σ and Sσ of each charge.</param>
/// <param name="Images">The same of its mirror image. Null without a substrate.</param>
internal sealed record SurfaceSamples(
    Range[] Surfaces,
    RealMatrix Charges,
    Traces Applied,
    Traces Direct,
    Traces? Images
);

/// <summary>Charges on a rule that is finer than the one they were solved on.</summary>
/// <param name="Rough">The same by a rougher quadrature. The difference measures the quadrature's error.</param>
/// <param name="Nodes">Those of the fine rule.</param>
/// <param name="RoundOff">The relative error of a sample that both quadratures may share.</param>
/// <param name="Degree">That of the solution.</param>
internal sealed record Sampling(SurfaceSamples Fine, SurfaceSamples Rough, INodes Nodes, double RoundOff, int Degree)
{
    /// <summary>
    /// About the relative effect of features that no rule could resolve. With any, nothing is a bound.
    /// </summary>
    public double Unseen { get; init; }

    /// <summary>
    /// For each source, the part that no sector has: the root of ∫ |∇Φ₀|² dV inside each surface, summed over those.
    /// </summary>
    public double[] Untreated { get; init; } = [];

    /// <summary>If both rules have the same nodes, in runs whose errors are independent: the length of a run.</summary>
    public int? NodesOfAPatch { get; init; }

    /// <summary>The fine rule's error over its difference from the rough one.</summary>
    public double ErrorPerDifference { get; init; } = 1;

    /// <summary>About the field of those features at a point of space, relative to the field on them.</summary>
    public Func<Vector3D, double> UnseenAt { get; init; } = _ => 0;
}

/// <summary>The nodes of a rule, as places that carry charge in vacuum.</summary>
internal interface INodes
{
    /// <summary>
    /// The root of each node's potential on itself. Times this, charges compare as their energies do.
    /// </summary>
    double[] Scales { get; }

    /// <summary>
    /// The potentials of each row of charges, to a digit or two. Where they err, the energy is too large.
    /// </summary>
    RealMatrix PotentialsOf(RealMatrix charges);

    /// <summary>About the size of the field of some charges at a point of space.</summary>
    double FieldAt(Vector3D point, Complex[] charges);
}

/// <summary>The nodes of a method that can be refined in one place and not in another.</summary>
internal interface IAdaptiveNodes : INodes
{
    /// <summary>The share of a residual's energy that each possible refinement would lower.</summary>
    double[] SpreadOf(Complex[] charges);
}

/// <summary>A part of an error that comes from one residual.</summary>
/// <param name="Spread">Computes <see cref="IAdaptiveNodes.SpreadOf"/> that residual.</param>
internal sealed record ErrorCause(double Error, Func<double[]> Spread)
{
    public ErrorCause Times(double factor) => this with { Error = factor * Error };
}
