using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace SurfaceModes.Tests;

/// <summary>
/// A charge at the centre of each flat triangle. It knows a case only by its request, as the manual describes that,
/// and uses none of our solver.
/// </summary>
internal sealed class CentroidSolver
{
    private readonly JsonObject request;
    private readonly Vector3D[][] triangles;

    public CentroidSolver(JsonObject request)
    {
        this.request = request;
        var lines = File.ReadLines((string?)request["mesh"] ?? "").Select(line => line.Split(' '));
        var numbers = lines.Where(words => words[0] is "v" or "f").ToLookup(words => words[0], NumbersOf);
        Vector3D[] vertices = [.. numbers["v"].Select(VectorOf)];
        triangles = [.. numbers["f"].Select(face => Array.ConvertAll(face, index => vertices[(int)index - 1]))];
    }

    /// <summary>The potential of one of the case's sources at a place.</summary>
    private delegate Complex Potential(Vector3D place);

    public JsonObject Answer()
    {
        string key = (string?)request["wanted"]?[0] ?? "";
        var permittivities = request["permittivities"]?.AsArray().Select(ComplexOf) ?? [];
        return new() { [key] = new JsonArray([.. permittivities.Select(ReactionAt)]) };
    }

    private static double[] NumbersOf(string[] words) =>
        Array.ConvertAll(words[1..], word => double.Parse(word, CultureInfo.InvariantCulture));

    private static double[] ListOf(JsonNode? given) => given.Deserialize<double[]>() ?? [];

    private static Vector3D VectorOf(double[] parts) => new(parts[0], parts[1], parts[2]);

    private static Complex ComplexOf(JsonNode? pair) => new(ListOf(pair)[0], ListOf(pair)[1]);

    private static Vector3D CentreOf(Vector3D[] corners) => 1.0 / 3 * (corners[0] + corners[1] + corners[2]);

    // The solid angle over 4π, by Van Oosterom and Strackee.
    private static double Flux(Vector3D[] corners, Vector3D charge)
    {
        var (a, b, c) = (corners[0] - charge, corners[1] - charge, corners[2] - charge);
        double below = a.Length * b.Length * c.Length + a.Dot(b) * c.Length + b.Dot(c) * a.Length + c.Dot(a) * b.Length;
        return Math.Atan2(a.Dot(b.Cross(c)), below) / (2 * Math.PI);
    }

    private static Complex Flux(Vector3D[] corners, Potential source)
    {
        const double step = 1e-4;
        var area = 0.5 * (corners[1] - corners[0]).Cross(corners[2] - corners[0]);
        var centre = CentreOf(corners);
        return (source(centre - step * area) - source(centre + step * area)) / (2 * step);
    }

    private Potential[] Sources()
    {
        if (request["electron"] is { } electron)
        {
            double[] path = ListOf(electron["at"]);
            double q = (double?)electron["q"] ?? 0;
            double Distance(Vector3D place) => double.Hypot(place.X - path[0], place.Y - path[1]);
            return [place => Complex.FromPolarCoordinates(SpecialFunctions.BesselK0(q * Distance(place)), q * place.Z)];
        }

        int[] axes = [0, 1, 2];
        if (request["emitter"] is not { } emitter)
            return Array.ConvertAll<int, Potential>(axes, axis => place => -place[axis]);

        var at = VectorOf(ListOf(emitter["at"]));
        double Dipole(Vector3D offset, int axis) => offset[axis] / (4 * Math.PI * Math.Pow(offset.Length, 3));
        return Array.ConvertAll<int, Potential>(axes, axis => place => Dipole(place - at, axis));
    }

    // The permittivity inside a triangle's surface over that outside it.
    private Complex Contrast(int triangle, Complex asked)
    {
        if (request["bodies"] is not JsonArray bodies)
            return asked;

        Complex Filling(JsonNode? body) => body?["permittivity"] is { } own ? ComplexOf(own) : asked;
        var body = bodies.Last(each => (int?)each?["first_triangle"] <= triangle);
        return Filling(body) / ((int?)body?["inside"] is { } shell ? Filling(bodies[shell]) : 1);
    }

    private Matrix<Complex> Equation(Complex permittivity)
    {
        double height = (double?)request["substrate"]?["height"] ?? 0;
        Complex below = request["substrate"] is { } substrate ? ComplexOf(substrate["permittivity"]) : 1;
        Complex Entry(int i, int j)
        {
            var charge = CentreOf(triangles[j]);
            var image = new Vector3D(charge.X, charge.Y, 2 * height - charge.Z);
            Complex direct = i == j ? 0.5 + 1 / (Contrast(i, permittivity) - 1) : -Flux(triangles[i], charge);
            return direct - (1 - below) / (1 + below) * Flux(triangles[i], image);
        }

        return Matrix<Complex>.Build.Dense(triangles.Length, triangles.Length, Entry);
    }

    private JsonNode ReactionAt(Complex permittivity)
    {
        var sources = Sources();
        var build = Matrix<Complex>.Build;
        var fluxes = build.Dense(triangles.Length, sources.Length, (i, k) => Flux(triangles[i], sources[k]));
        var potentials = build.Dense(triangles.Length, sources.Length, (i, k) => sources[k](CentreOf(triangles[i])));
        var reaction = -potentials.ConjugateTranspose() * Equation(permittivity).Solve(fluxes);

        JsonNode? Written(Matrix<double> part) =>
            sources.Length == 1 ? part[0, 0] : JsonSerializer.SerializeToNode(part.ToRowArrays());
        return new JsonObject { ["re"] = Written(reaction.Real()), ["im"] = Written(reaction.Imaginary()) };
    }
}
