namespace SurfaceModes.Harness;

/// <summary>What another solver can report.</summary>
internal enum PeerQuantity
{
    Resonance,
    Alpha,
    Volume,
    Emitter,
    Electron,
}

/// <summary>One quantity of one case, as another solver found it at each of its resolutions.</summary>
/// <param name="Permittivity">For a tensor or a reaction.</param>
/// <param name="Entries">For a tensor, 3·row + column of each value.</param>
/// <param name="Levels">By rising number of unknowns. A value that is missing is NaN.</param>
internal sealed record PeerSeries(
    string Case,
    PeerQuantity Quantity,
    Complex Permittivity,
    int[] Entries,
    Level[] Levels
)
{
    public static readonly int[] AllEntries = [.. Enumerable.Range(0, 9)];

    public bool IsOfASource => Quantity is PeerQuantity.Emitter or PeerQuantity.Electron;

    /// <summary>Where the first answer is missing, if that is known.</summary>
    public string? Gap { get; init; }

    public static string EntryName(int entry) => ComplexQuantity.TensorEntryName(entry);

    public static bool IsDiagonal(int entry) => entry / 3 == entry % 3;
}

/// <summary>What a results file holds.</summary>
/// <param name="Cases">Every case that it names, with or without values.</param>
/// <param name="SkippedColumns">Columns of text that mean nothing to us.</param>
internal sealed record PeerResults(PeerSeries[] Series, string[] Cases, string[] SkippedColumns)
{
    /// <summary>How long each run took, where the file says so.</summary>
    public Dictionary<(string Case, int Unknowns), double> Seconds { get; init; } = [];
}
