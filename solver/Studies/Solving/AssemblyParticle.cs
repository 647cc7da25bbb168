namespace SurfaceModes.Studies;

/// <summary>Several bodies, or bodies over a substrate.</summary>
internal sealed class AssemblyParticle : Particle
{
    private readonly Member[] members;

    /// <param name="materials">Those that the fillings name.</param>
    /// <exception cref="ArgumentException">Surfaces meet, or no method can take the bodies.</exception>
    public AssemblyParticle(Member[] members, Substrate? substrate, IReadOnlyDictionary<string, Material> materials)
        : base(new([.. members.Select((member, number) => member.ToBody(number))], substrate))
    {
        this.members = members;
        Materials = materials;
        MethodCatalogue.BestFor(Arrangement);
    }

    public override IReadOnlyList<Method> Methods => ReleasedMethods.Taking(Arrangement);

    internal override MeshFit? Fit =>
        members.Select(member => member.Form).Distinct().MaxBy(form => form.FitError([]))?.Fit;

    internal override Particle Smoothed
    {
        get
        {
            Member[] smooth = [.. members.Select(member => member with { Form = (LoneParticle)member.Form.Smoothed })];
            return smooth.SequenceEqual(members)
                ? this
                : new AssemblyParticle(smooth, Arrangement.Substrate, Materials);
        }
    }

    public override TriangleMesh Mesh(int triangles) => new AssemblyMesh(Arrangement).Of(triangles);

    /// <summary>The same bodies, with each position multiplied by a factor.</summary>
    public AssemblyParticle SpreadBy(double factor)
    {
        Member[] spread = [.. members.Select(member => member with { Position = factor * member.Position })];
        return new(spread, Arrangement.Substrate, Materials);
    }

    internal override string ToToml()
    {
        var tables = members.Select(member => member.ToToml());
        if (Arrangement.Substrate is var (height, filling))
            tables = tables.Append($"[substrate]\nheight = {Numbers.Exact(height)}\n{Member.LineOf(filling)}");
        return string.Join('\n', tables);
    }

    // A fit's error is one in the surface's place, which a narrow gap magnifies.
    internal override double FitError(Complex[] permittivities)
    {
        double Of(Member member, Body body)
        {
            if (member.Form.Fit is null)
                return 0;

            Complex[] own = member.Filling.Permittivity is { } given ? [given] : permittivities;
            return member.Form.FitError(own) * (1 + body.Solid.Size / Arrangement.GapAround(body));
        }

        return members.Zip(Arrangement.Bodies, Of).Max();
    }
}
