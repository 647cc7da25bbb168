using SurfaceModes.Cli;

namespace SurfaceModes.Tests;

/// <summary>The ways in which a shortage can arrive. <see cref="ProcessTests"/> causes real ones.</summary>
public class MemoryShortageTests
{
    private static readonly Exception Shortage = new InsufficientMemoryException();
    private static readonly Exception Other = new InvalidOperationException();

    private static readonly Dictionary<string, Exception> Arrivals = new()
    {
        ["alone"] = Shortage,
        ["from two threads"] = new AggregateException(Shortage, Shortage),
        ["behind another thread's failure"] = new AggregateException(Other, new AggregateException(Other, Shortage)),
        ["from a type's initializer"] = new AggregateException(Other, new TypeInitializationException("T", Shortage)),
        ["from the loader"] = new IOException("Could not load file or assembly.", unchecked((int)0x8007000E)),
    };

    public static TheoryData<string> Ways => [.. Arrivals.Keys];

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_shortage_exits_2_with_what_to_lower(string way)
    {
        using FailingWriter output = new(Arrivals[way]);
        using StringWriter messages = new();
        int code = Program.Run(["solve", "sphere"], new(output, messages));
        new Outcome(code, "", messages.ToString()).IsRefusal("ran out of memory", "lower --degree");
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_shortage_leaves_no_particle_out(string way) =>
        Assert.False(ParticleSolver.IsBreakdown(Arrivals[way]));

    [Fact]
    public void Other_failures_are_no_shortage() =>
        Assert.False(MemoryShortage.Caused(new AggregateException(Other, new IOException("full", Other))));

    private sealed class FailingWriter(Exception failure) : StringWriter
    {
        public override void Write(string? value) => throw failure;
    }
}
