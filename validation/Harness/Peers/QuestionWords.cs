namespace SurfaceModes.Harness;

/// <summary>A <see cref="Question"/> in words, for someone who fills in a results file.</summary>
internal static class QuestionWords
{
    public const string OfPermittivity = """
        eps is the particle's permittivity over the medium's. Time goes as exp(-i omega t), so loss is Im eps > 0.

        """;

    private const string OfResonances = "  resonance           the permittivities of the three brightest modes";

    private const string OfTensors = """
          alpha_xx, alpha_xy  and so on: the polarizability at the row's permittivity, in the mesh's axes and unit
        Convention: p = eps0 eps_medium alpha E, so a sphere of radius a has alpha = 4 pi a^3 (eps - 1)/(eps + 2).

        """;

    private const string OfAnEmitter =
        "emitter_ij is the field along i that comes back to a dipole along j, whose potential is p.r/(4 pi r^3).\n";

    private const string OfAnElectron =
        "It is minus the integral of the surface charge times the conjugate of the potential K0(q rho) exp(iqz).\n";

    /// <summary>What each row of its results means.</summary>
    public static string Meanings(Question question)
    {
        if (question.IsOfASource)
            return string.Concat(question.Sources.Asked.Select(each => LinesOf(each.Quantity)).Distinct());

        return question.Resonances switch
        {
            0 => OfTensors,
            3 => $"{OfResonances}, in any order\n{OfTensors}",
            _ => $"{OfResonances}, less those that crowd at -1\n{OfTensors}",
        };
    }

    /// <summary>What lies inside and outside each surface of the mesh. It is empty for a lone body.</summary>
    public static string Surfaces(Arrangement arrangement)
    {
        if (arrangement.IsLone)
            return "";

        string[] Row(Body body)
        {
            string outside = arrangement.ShellOf(body) is { } shell ? NameOf(shell) : "the medium";
            return [NameOf(body), Of(body.Filling), outside];
        }

        var table = new Table(["surface", "eps inside", "lies in"], [.. arrangement.Bodies.Select(Row)]);
        if (arrangement.Substrate is not var (height, filling))
            return table.ToText("  ");
        return table.ToText("  ")
            + $"The substrate is not meshed. It fills z < {Numbers.Exact(height)}, "
            + $"with eps = {Table.Plain(Of(filling))}.\n"
            + "E is the field above it with no body there. "
            + "p is the dipole of the bodies' charge without its image.\n";
    }

    private static string LinesOf(SourceQuantity source)
    {
        string names = source.Names is [var first, _, .., var last] ? $"{first} to {last}" : source.Names[0];
        return $"  {names}: the {source.Subject}\n{(source is EmitterQuantity ? OfAnEmitter : OfAnElectron)}";
    }

    private static string NameOf(Body body) => Invariant($"body-{body.Number}");

    private static string Of(Filling filling) =>
        filling.Material ?? (filling.Permittivity is { } own ? Numbers.Exact(own) : "the row's");
}
