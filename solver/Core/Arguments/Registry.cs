namespace SurfaceModes;

/// <summary>The entries of a catalogue. One flow of control can add more, which no other flow sees.</summary>
internal sealed class Registry<T>(params T[] builtIn)
{
    private readonly AsyncLocal<T[]?> extended = new();

    public IReadOnlyList<T> All => extended.Value ?? builtIn;

    /// <summary>Adds an entry until the result is disposed.</summary>
    public IDisposable Register(T entry)
    {
        var registration = new Registration(extended, extended.Value);
        extended.Value = [.. All, entry];
        return registration;
    }

    private sealed class Registration(AsyncLocal<T[]?> entries, T[]? before) : IDisposable
    {
        public void Dispose() => entries.Value = before;
    }
}
