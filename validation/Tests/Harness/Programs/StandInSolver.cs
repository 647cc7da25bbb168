using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;

namespace SurfaceModes.Tests;

/// <summary>This assembly as another solver's program, on any system. Its first argument says how it behaves.</summary>
internal static class StandInSolver
{
    private static readonly string Self = typeof(StandInSolver).Assembly.Location;

    // A test that fails to stop it leaves nothing behind for long.
    private static readonly TimeSpan Hang = TimeSpan.FromMinutes(5);

    public static string Command(params string[] arguments) =>
        string.Join(' ', arguments.Prepend(Self).Select(word => $"\"{word}\"").Prepend("dotnet"));

    public static int Main(string[] arguments)
    {
        if (arguments is ["sleep"])
        {
            Thread.Sleep(Hang);
            return 0;
        }

        string line = Console.In.ReadToEnd();
        var request = JsonNode.Parse(line)?.AsObject() ?? [];
        if (arguments is ["on", var name, .. var behaviour])
        {
            arguments = $"{request["case"]}/{request["unknowns"]}".StartsWith(name, StringComparison.Ordinal)
                ? behaviour
                : ["sphere"];
        }

        return Behave(arguments, request, line);
    }

    private static int Behave(string[] arguments, JsonObject request, string line)
    {
        switch (arguments)
        {
            case ["solve"]:
                Console.Write(new CentroidSolver(request).Answer());
                return 0;
            case ["sphere"]:
                Console.Write("""{"resonances": [-2, -2, -2]}""");
                return 0;
            case ["pause", var seconds]:
                Thread.Sleep(1000 * int.Parse(seconds, CultureInfo.InvariantCulture));
                return Behave(["sphere"], request, line);
            case ["ignore", var key]:
                request.Remove(key);
                return Behave(["solve"], request, line);
            case ["say", var path]:
                Console.Write(File.ReadAllText(path));
                return 0;
            case ["compare"]:
                string saved = File.ReadAllText(Environment.GetEnvironmentVariable("SURFMODES_REQUEST") ?? "");
                Console.Write(new JsonObject { ["unsupported"] = saved == line ? "the same" : "another" });
                return 0;
            case ["answer-and-crash"]:
                Behave(["sphere"], request, line);
                Console.Error.Write("Assembling.\nThe matrix is singular.\n");
                return 3;
            case ["write", var pipe, var count]:
                var writer = pipe == "output" ? Console.Out : Console.Error;
                Behave(["sphere"], request, line);
                writer.Write(new string(' ', int.Parse(count, CultureInfo.InvariantCulture)));
                return 0;
            case ["babble"]:
                while (true)
                    Console.WriteLine(new string('x', 1000));
            case ["start-child", var path, .. var rest]:
                using (var child = Process.Start("dotnet", [Self, "sleep"]))
                    File.WriteAllText(path, Invariant($"{child.Id}"));
                return Behave(rest, request, line);
            default:
                Console.Error.WriteLine("Still iterating.");
                Thread.Sleep(Hang);
                return 0;
        }
    }
}
