using System.Text.Json.Nodes;

namespace SurfaceModes.Harness;

/// <summary>The JSON object that another solver's program reads. docs/other-solvers.md describes each key.</summary>
internal static class SolverRequest
{
    public const int Format = 1;

    /// <param name="meshPath">Where the mesh has been saved.</param>
    public static JsonObject Of(Question question, TriangleMesh mesh, string meshPath)
    {
        var request = new JsonObject
        {
            ["format"] = Format,
            ["case"] = question.Case.Name,
            ["mesh"] = meshPath,
            ["unknowns"] = mesh.Triangles.Count,
            ["permittivities"] = new JsonArray([.. question.Permittivities.Select(eps => Of(eps))]),
            ["wanted"] = new JsonArray([.. Wanted(question).Select(key => JsonValue.Create(key))]),
        };

        // A key is there only if the case needs it, so a solver can decline whatever has a key that it does not know.
        var arrangement = question.Case.Particle.Arrangement;
        if (arrangement.Bodies is not [{ Filling.Permittivity: null }])
            request["bodies"] = new JsonArray([.. arrangement.Bodies.Select(body => Of(body, arrangement, mesh))]);
        if (arrangement.Substrate is var (height, filling))
            request["substrate"] = new JsonObject { ["height"] = height, ["permittivity"] = Of(filling.Permittivity) };

        var source = SourceOf(question);
        if (source is EmitterQuantity { Place: var place })
            request["emitter"] = new JsonObject { ["at"] = new JsonArray(place.X, place.Y, place.Z) };
        if (source is ElectronQuantity { Path: var (x, y), Wavenumber: var wavenumber })
            request["electron"] = new JsonObject { ["at"] = new JsonArray(x, y), ["q"] = wavenumber };
        return request;
    }

    /// <summary>The keys of the answer that are graded, beside the volume.</summary>
    public static string[] Wanted(Question question)
    {
        if (question.IsOfASource)
            return [SolverAnswer.Reaction];
        return question.AsksResonances
            ? [SolverAnswer.Polarizability, SolverAnswer.Resonances]
            : [SolverAnswer.Polarizability];
    }

    /// <summary>The case's emitter or electron, if it has one.</summary>
    /// <exception cref="InputException">It has several.</exception>
    public static SourceQuantity? SourceOf(Question question)
    {
        var sources = question.Sources.Asked.Select(each => each.Quantity).DistinctBy(source => source.Subject);
        return sources.ToArray() switch
        {
            [] => null,
            [var only] => only,
            _ => throw new InputException(
                $"{question.Case.Place}: a request has one source, and this case has several. Give each its own case."
            ),
        };
    }

    private static JsonObject Of(Body body, Arrangement arrangement, TriangleMesh mesh)
    {
        var (_, first, count) = mesh.Surfaces?[body.Number] ?? ("", 0, mesh.Triangles.Count);
        return new()
        {
            ["first_triangle"] = first,
            ["triangles"] = count,
            ["permittivity"] = Of(body.Filling.Permittivity),
            ["inside"] = arrangement.ShellOf(body)?.Number,
        };
    }

    // JSON has no infinity.
    private static JsonNode? Of(Complex? permittivity) =>
        permittivity switch
        {
            null => null,
            { } eps when Complex.IsFinite(eps) => new JsonArray(eps.Real, eps.Imaginary),
            _ => JsonValue.Create("inf"),
        };
}
