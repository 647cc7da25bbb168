using System.Text.Json;
using SurfaceModes.Cli;

namespace SurfaceModes.Tests;

/// <summary>A test class with a temporary folder, and the command line to run in it.</summary>
public abstract class Scratch : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("surfmodes-test-");

    public void Dispose()
    {
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    private protected static Outcome Run(params string[] args)
    {
        using StringWriter output = new();
        using StringWriter messages = new();
        int code = Program.Run(args, new(output, messages));
        return new(code, output.ToString(), messages.ToString());
    }

    private protected string PathTo(string name) => Path.Combine(folder.FullName, name);

    private protected string ReadBack(string name) => File.ReadAllText(PathTo(name));

    private protected string Save(string name, string text)
    {
        OutputFile.Write(PathTo(name), text);
        return PathTo(name);
    }

    private protected string Save(string name, byte[] bytes)
    {
        File.WriteAllBytes(PathTo(name), bytes);
        return PathTo(name);
    }
}

internal sealed record Outcome(int ExitCode, string Output, string Messages)
{
    public JsonElement Json => JsonElement.Parse(Output);

    public Outcome Exits(int code)
    {
        Assert.True(ExitCode == code, Invariant($"Exit code {ExitCode}, not {code}.\n{Messages}\n{Output}"));
        return this;
    }

    /// <summary>Exit 2, no results, and one line that has all these parts.</summary>
    public void IsRefusal(params string[] parts)
    {
        Assert.Equal("", Exits(2).Output);
        string message = Assert.Single(Messages.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        // A message is whole sentences, with no part of it lost.
        Assert.Matches(@"^surfmodes: [^ .,:].*[.?]$", message.TrimEnd());
        Assert.DoesNotMatch(@"\w\.  |[.:;,] [.;,](?!\w)", message);
        Assert.All(parts, part =>
            Assert.True(message.Contains(part, StringComparison.Ordinal), $"'{part}' is not in: {message}")
        );
    }
}
