namespace SurfaceModes;

/// <summary>Any approximation to the charge that a source induces.</summary>
/// <param name="Sources">That source, as a combination of the sector's right-hand sides.</param>
/// <param name="Charge">
/// As a combination of the sector's unknowns, or of the charges that were sampled. It may be empty.
/// </param>
/// <param name="Driven">For each surface, whether the source acts on it. Null if it acts on all.</param>
internal sealed record TrialCharge(Complex[] Sources, Complex[] Charge, bool[]? Driven = null)
{
    /// <summary>The share of it that hardly counts, where other sectors carry far more of its source.</summary>
    public double NegligibleShare { get; init; }

    /// <summary>The charge of one right-hand side among so many.</summary>
    public static TrialCharge Of(int drive, int drives, Complex[] charge) =>
        new([.. Enumerable.Range(0, drives).Select(each => each == drive ? Complex.One : 0)], charge);
}

/// <summary>
/// A part of a discretised equation that symmetry keeps apart from the others, such as one azimuthal order. This is
/// all that the bound knows of a method.
/// </summary>
internal interface ISector
{
    int Unknowns { get; }

    /// <summary>
    /// For each of its copies that differ by a turn: a row for each source, with how much of each trial that drives.
    /// </summary>
    IReadOnlyList<RealMatrix> Shares { get; }

    /// <summary>Its solutions in each of the media.</summary>
    IEnumerable<TrialCharge[]> Trials(IReadOnlyList<Media> media);

    /// <summary>The eigenvalues L that shape its solution in these media, if they are known.</summary>
    IEnumerable<double> SpectrumFor(Media media);

    /// <summary>Names charges that will be sampled. Sectors that all do so first can share that work.</summary>
    void Announce(RealMatrix charges) { }

    /// <summary>Evaluates charges, a row for each, on all surfaces.</summary>
    /// <param name="negligible">The weight of the features that the rule may step over. A bound needs 0.</param>
    Sampling Sample(RealMatrix charges, double negligible);
}
