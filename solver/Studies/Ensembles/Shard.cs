namespace SurfaceModes.Studies;

/// <summary>Every <paramref name="Count"/>th particle of a study, from <paramref name="Index"/> on.</summary>
internal sealed record Shard(int Index, int Count)
{
    public const int MaxCount = 10_000;

    /// <summary>Every particle of the study.</summary>
    public static Shard Whole { get; } = new(0, 1);

    public int SizeOf(Study study) => (study.Particles - Index + Count - 1) / Count;

    /// <summary>The index in the study of this shard's particle at a position.</summary>
    public int ParticleAt(int position) => Index + position * Count;

    /// <summary>As the option is typed: I/N.</summary>
    public override string ToString() => Invariant($"{Index}/{Count}");
}
