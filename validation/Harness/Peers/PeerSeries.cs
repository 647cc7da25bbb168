namespace SurfaceModes.Harness;

/// <summary>What another solver can report.</summary>
internal enum PeerQuantity
{
    Resonance,
    Alpha,
    Volume,
}

/// <summary>One quantity of one case, as another solver found it at each of its resolutions.</summary>
/// <param name="Permittivity">For a tensor.</param>
/// <param name="Entries">For a tensor, 3·row + column of each value.</param>
/// <param name="Levels">By rising number of unknowns.</param>
internal sealed record PeerSeries(string Case, PeerQuantity Quantity, Complex Permittivity, int[] Entries, (int Unknowns, Complex[] Values)[] Levels)
{
    /// <summary>The permittivities that a template asks for.</summary>
    public static readonly Complex[] Standard = [4, Harness.Quantity.StandardPermittivity];

    public static string EntryName(int entry) => $"alpha_{"xyz"[entry / 3]}{"xyz"[entry % 3]}";
}
