namespace SurfaceModes;

/// <summary>The modes of α(ε) = readout · (operator + 1/(ε − 1))⁻¹ · driveᵀ, for an operator of any size.</summary>
internal sealed class OperatorModes : IModeSearch
{
    // A subspace of this size takes seconds, and the next would take a minute.
    private const int LastSize = 800;

    private readonly double volume;
    private readonly Lazy<PoleExpansion> whole;
    private readonly Lazy<BlockKrylovModel> first;
    private readonly Lazy<BlockKrylovModel> bright;

    /// <param name="tolerance">How nearly the brightest must be modes of the whole operator.</param>
    public OperatorModes(ModalSystem system, double tolerance)
    {
        volume = system.Volume;
        whole = new(() => new(system));
        first = new(() => new(system, whole, tolerance, BlockKrylovModel.StartSize(tolerance)));
        bright = new(() => first.Value.Until(space => space.ResolvesBrightest() || IsLast(space)));
    }

    /// <summary>The least subspace that was tried.</summary>
    public BlockKrylovModel First => first.Value;

    public Mode[] Brightest() => Bright();

    public RitzPair[][] Spectra(bool withFainter) => [bright.Value.RitzPairs()];

    /// <summary>The three brightest, and the fainter ones that were found with them.</summary>
    public Mode[] Bright()
    {
        var space = bright.Value;
        var found = space.Expansion.Poles.Where(space.IsTrue).Union(space.Rivals());
        return [.. ModeList.Of(found, volume).Where(mode => mode.Strength > 0)];
    }

    /// <summary>The modes that matter, from a subspace that settles them all, or else from the largest.</summary>
    public IEnumerable<ModeShape> ShapesThat(ModeFilter matter)
    {
        var space = Settling(matter);
        return space.PolesThat(matter).Select(space.ShapeOf);
    }

    /// <summary>The least subspace that settles the modes that matter, or else the largest.</summary>
    public BlockKrylovModel Settling(ModeFilter matter) =>
        first.Value.Until(space => space.PolesThat(matter).All(space.IsTrue) || IsLast(space));

    /// <summary>Every mode. The cost grows as the cube of the operator's size.</summary>
    public Mode[] All() => ModeList.Of(whole.Value.Poles, volume);

    private static bool IsLast(BlockKrylovModel space) => space.Expansion.Poles.Length >= LastSize;
}
