namespace SurfaceModes.Studies;

/// <summary>One line that a user should see about how an input was read.</summary>
/// <param name="Text">Whole sentences.</param>
/// <param name="IsWarning">Whether the input may not mean what its author meant.</param>
public sealed record Note(string Text, bool IsWarning)
{
    /// <summary>The input may not mean what its author meant.</summary>
    internal static Note Warning(string text) => new(text, IsWarning: true);

    /// <summary>Only says how the input was read.</summary>
    internal static Note Remark(string text) => new(text, IsWarning: false);

    /// <summary>Stands in for a caller who does not listen.</summary>
    internal static void Ignore(Note note) { }
}
