namespace SurfaceModes.Harness;

/// <summary>What <c>export</c> does: it writes a case's surface, and a template for another solver's results.</summary>
internal static class MeshExport
{
    private const int MostResonances = 3;

    // Enough to tell which modes are the brightest, and how near they are to −1.
    private const double RoughTolerance = 1e-2;

    private const string OfTensors = """
          alpha_xx, alpha_xy  and so on: the polarizability at the row's permittivity, in the mesh's axes and unit
        Convention: p = eps0 eps_medium alpha E, so a sphere of radius a has alpha = 4 pi a^3 (eps - 1)/(eps + 2).

        """;

    private const string OfSources = """
        emitter_ij is the field along i that comes back to a dipole along j, whose potential is p.r/(4 pi r^3).
        electron is minus the integral of the surface charge times the conjugate of the potential K0(q rho) exp(iqz).

        """;

    private const string Instructions = """
        eps is the particle's permittivity over the medium's. Time goes as exp(-i omega t), so loss is Im eps > 0.
        Do this on three or more meshes, join the rows in one file, and run: surfmodes certify --results FILE.csv
        """;

    /// <param name="name">A built-in case's name, or a case or shape file.</param>
    /// <returns>What was written, and what to do next.</returns>
    public static string Write(string name, int triangles, string path, Action<Note> tell)
    {
        // Meshing can take a while, so a wrong ending is refused before it.
        TriangleMesh.RequireKnownEnding(path);

        var document = CaseLibrary.Document(name);
        var particle = ParticleFile.From(document, tell);
        var mesh = particle.Mesh(triangles);
        mesh.Save(path);

        string count = Invariant($"{mesh.Triangles.Count} triangles facing outwards");
        string written = $"Wrote {Table.Plain(path)}: {count}, with their vertices on the surface.\n";
        if (particle.Arrangement is { IsLone: false } bodies)
        {
            written += Surfaces(bodies);
            var fillings = bodies.Bodies.Select(body => body.Filling).Append(bodies.Substrate?.Filling);
            if (fillings.Any(filling => filling?.Material is not null))
            {
                return written
                    + "Results are graded at given permittivities. For a template, replace each 'material' by one.";
            }
        }

        string templatePath = Path.ChangeExtension(path, ".results.csv");
        var (template, meanings) = TemplateOf(document, particle, mesh.Triangles.Count);
        WriteTemplate(templatePath, template, tell);
        return written
            + $"Fill in what your solver computes in {Table.Plain(templatePath)}, and leave the rest empty:\n"
            + meanings
            + Instructions;
    }

    // A case with an emitter or an electron asks for those alone.
    private static (string Template, string Meanings) TemplateOf(TomlValue document, Particle particle, int triangles)
    {
        string name = Path.GetFileNameWithoutExtension(document.File);
        bool HasAPlace(TomlValue check) => check.IsTable && check["at"] is not null;
        bool hasSources = document["checks"]?.Content is List<TomlValue> checks && checks.Exists(HasAPlace);
        if (hasSources && new PeerSources(CaseFile.From(document)) is { Asked.Length: > 0 } sources)
        {
            var lines = sources
                .Asked.Select(each => $"  {each.Quantity.Names[0]}: the {each.Quantity.Subject}\n")
                .Distinct();
            var rows = sources.Rows.Select(row => (row.Name, (Complex?)row.Permittivity));
            return (ResultsFile.Template(name, triangles, rows), string.Concat(lines) + OfSources);
        }

        int resonances = CountResonances(particle);
        string template = ResultsFile.Template(name, triangles, resonances, Quantity.PermittivitiesFor(particle));
        return (template, OfResonances(resonances) + OfTensors);
    }

    private static int CountResonances(Particle particle)
    {
        if (particle.WhyNoModes is not null)
            return 0;
        if (Ellipsoid.Of(particle) is not null)
            return MostResonances;

        var response = particle.SolveTo(RoughTolerance, []).Response;
        double[] brightest = BrightestQuantity.Resonances.Measure(Trial.Of(response), []);
        return brightest.Count(permittivity => WellPosed.IsResonance(particle, permittivity));
    }

    private static string OfResonances(int count)
    {
        const string line = "  resonance           the permittivities of the three brightest modes";
        if (count == 0)
            return "";
        return count == MostResonances ? $"{line}, in any order\n" : $"{line}, less those that crowd at -1\n";
    }

    private static string Surfaces(Arrangement arrangement)
    {
        static string Named(Body body) => Invariant($"body-{body.Number}");
        static string Of(Filling filling) =>
            filling.Material ?? (filling.Permittivity is { } own ? Numbers.Exact(own) : "the row's");
        string[] Row(Body body) =>
            [Named(body), Of(body.Filling), arrangement.ShellOf(body) is { } shell ? Named(shell) : "the medium"];

        string table = new Table(["surface", "eps inside", "lies in"], [.. arrangement.Bodies.Select(Row)]).ToText(
            "  "
        );
        if (arrangement.Substrate is not var (height, filling))
            return table;
        return table
            + $"The substrate is not meshed. It fills z < {Numbers.Exact(height)}, "
            + $"with eps = {Table.Plain(Of(filling))}.\n"
            + "E is the field above it with no body there. "
            + "p is the dipole of the bodies' charge without its image.\n";
    }

    // A template that is there already may have been filled in.
    private static void WriteTemplate(string path, string template, Action<Note> tell)
    {
        if (!File.Exists(path))
            OutputFile.Write(path, template);
        else if (File.ReadAllText(path) != template)
            tell(Note.Remark($"{path} exists and differs from the new template, so it was kept as it is."));
    }
}
