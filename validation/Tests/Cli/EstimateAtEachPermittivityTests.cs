using System.Text.Json;
using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>
/// The error figure follows each <c>--eps</c>. Beside a resonance, an error in its place is magnified in α by about
/// |ε|/Im ε. So an ε there must raise the figure, wherever it stands in the list. No reference value is needed.
/// </summary>
public class EstimateAtEachPermittivityTests : Scratch
{
    private const string Calm = "4";

    // The magnification is some thousands, but a method may start from a cautious figure.
    private const double LeastRise = 3;

    private const string Rod = "rod = { diameter = 1, length = 2 }\n";
    private const string OnTheAxis = "bumps = [{ theta = 0, phi = 0, height = 0.1, width = 0.8 }]\n";
    private const string OffTheAxis = "bumps = [{ theta = 1, phi = 1, height = 0.05, width = 0.8 }]\n";
    private const string Mesh = "mesh = 'bumpy.obj'\n";

    private static readonly Dictionary<string, string> Kinds = new()
    {
        ["star-shaped"] = "[shape]\nsemi_axes = [1, 1.1, 1.3]\n" + OffTheAxis,
        ["star-shaped with an axis"] = "[shape]\nsemi_axes = [1, 1, 1.3]\n" + OnTheAxis,
        ["mesh"] = "[shape]\n" + Mesh,
        ["rod"] = "[shape]\n" + Rod,
        ["sharp rod"] = "[shape]\nrod = { diameter = 1, length = 3, rounding = 0 }\n",
        ["bumpy rod"] = "[shape]\n" + Rod + OffTheAxis,
        ["torus"] = "[shape]\ntorus = { major_radius = 3, minor_radius = 1 }\n",
        ["profile"] = "[shape]\nprofile = [[0, -1.5, 0.4], [1, 0, 0.6], [0, 1.5, 0.4]]\n",
        ["box"] = "[shape]\nbox = { size = [2, 3, 4], rounding = 0.6 }\n",
        ["facets"] =
            "[shape]\nfacets.vertices = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]]\n"
            + "facets.triangles = [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]]\n",
        ["pair"] = TextOf(Ball(1), Ball(1) + At(0, 0, 2.6)),
        ["bodies off one axis"] = TextOf(Ball(1), Ball(1) + At(0, 0, 3), Ball(1) + At(3, 0, 0)),
        ["coated"] = TextOf(Ball(1) + At(0, 0, 0.3), Ball(2) + "permittivity = 2"),
        ["on a substrate"] = TextOf(Ball(1), "[substrate]\nheight = -1.3\npermittivity = 2.25"),
        ["mesh among bodies"] = TextOf(Mesh, Ball(1) + At(0, 0, 5)),
    };

    public EstimateAtEachPermittivityTests()
    {
        // An ellipsoid would be fitted exactly, and its resonances would have no error to magnify.
        var mesh = Of("semi_axes = [1, 1.1, 1.3]\n" + OffTheAxis).Mesh(500);
        string path = PathTo("bumpy.obj");
        OutputFile.Write(path, writer => MeshWriter.For(path)(mesh, writer));
    }

    public static TheoryData<string> EveryKind => [.. Kinds.Keys];

    [Fact]
    public void Every_kind_of_particle_and_every_method_is_tried()
    {
        Particle[] particles = [.. Kinds.Values.Select(text => Particle.Read(Save("particle.toml", text)))];
        var kinds = typeof(Particle)
            .Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Particle)) && !type.IsAbstract);
        Assert.Empty(kinds.Except(particles.Select(particle => particle.GetType())));
        Assert.Empty(Enum.GetValues<Method>().Except(particles.SelectMany(MethodsOf)));
    }

    [Theory]
    [MemberData(nameof(EveryKind))]
    public void At_a_given_degree_each_permittivity_counts(string kind)
    {
        string file = Save("particle.toml", Kinds[kind]);
        var particle = Particle.Read(file);
        Assert.All(MethodsOf(particle), method =>
        {
            int degree = method == Method.Patches ? 3 : 6;
            string[] options = ["--method", Names.Of(method), "--degree", Invariant($"{degree}")];
            var fixedMethod = method == Method.Auto ? particle.Methods[0] : method;
            string resonant = BesideAResonance(particle.SolveAt(new(fixedMethod, degree)));
            var calm = FiguresOf(Solve(file, options, Calm));
            var raised = FiguresOf(Solve(file, options, Calm, resonant, "5"));
            Assert.All(calm.Zip(raised), figure =>
                Assert.True(figure.Second > LeastRise * figure.First, $"{Names.Of(method)} at {resonant}: {figure}")
            );
        });
    }

    // With no cap, auto may answer with a higher degree instead. The last row outgrows the harmonics.
    [Theory]
    [InlineData("star-shaped", "1e-3", "boundary")]
    [InlineData("star-shaped with an axis", "1e-3", "boundary")]
    [InlineData("rod", "1e-3", "revolution")]
    [InlineData("pair", "1e-3", "revolution")]
    [InlineData("bodies off one axis", "1e-3", "boundary")]
    [InlineData("narrow bump", "1e-5", "revolution")]
    public void With_no_cap_each_permittivity_counts(string kind, string tolerance, string method)
    {
        const string narrowBump = "shape.bumps = [{ theta = 0, phi = 0, height = 0.2, width = 0.15 }]";
        string file = Save("particle.toml", Kinds.GetValueOrDefault(kind, narrowBump));
        string[] options = ["--tolerance", tolerance];
        var calm = Solve(file, options, Calm);
        double resonance = calm.GetProperty("modes")[0].GetProperty("eps").GetDouble();
        var raised = Solve(file, options, Calm, Numbers.Exact(new Complex(resonance, 1e-4)), "5");
        Assert.Equal(method, raised.GetProperty("method").GetString());
        bool isFiner = raised.GetProperty("degree").GetInt32() > calm.GetProperty("degree").GetInt32();
        Assert.True(isFiner || FiguresOf(raised)[0] > LeastRise * FiguresOf(calm)[0]);
    }

    // On patches a cap would not stop auto, which would refine for minutes beside a resonance.
    private static IEnumerable<Method> MethodsOf(Particle particle) =>
        particle.Methods[0] == Method.Patches ? particle.Methods : particle.Methods.Append(Method.Auto);

    private static JsonElement Solve(string file, string[] options, params string[] permittivities) =>
        Run(["solve", file, "--json", .. options, .. permittivities.Select(eps => "--eps=" + eps)]).Json;

    // A fit's part could hide the solver's, so each is held by itself.
    private static double[] FiguresOf(JsonElement result) =>
        result.TryGetProperty("mesh", out var mesh)
            ? [mesh.GetProperty("solver_error").GetDouble(), mesh.GetProperty("fit_error").GetDouble()]
            : [result.GetProperty("error_estimate").GetDouble()];

    // It closes in on the largest α, since unequal materials have no modes that would give the place.
    private static string BesideAResonance(IModalResponse response)
    {
        const int reach = 10;
        Complex best = response.BrightModes is [var brightest, ..] ? brightest.Permittivity : -4;
        foreach (double step in (double[])[0.1, 0.01, 0.001, 0.0001])
        {
            double middle = best.Real;
            var near = Enumerable.Range(-reach, 2 * reach + 1).Select(i => new Complex(middle + i * step, step));
            best = near.MaxBy(eps => response.Polarizability(eps).Norm);
        }

        return Numbers.Exact(best);
    }
}
