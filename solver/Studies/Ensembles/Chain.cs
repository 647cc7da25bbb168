using System.Text.Json.Serialization;

namespace SurfaceModes.Studies;

/// <summary>Even steps of Re ε, at one Im ε.</summary>
internal sealed record Scan(double From, double To, double Step, double Loss)
{
    public double[] Values()
    {
        int steps = (int)Math.Floor((To - From) / Step + 1e-9);
        return [.. Enumerable.Range(0, steps + 1).Select(i => Math.Round(From + i * Step, 12))];
    }
}

/// <summary>A straight row of particles, which starts at the origin.</summary>
/// <param name="Spacing">From centre to centre.</param>
/// <param name="Axis">A unit vector.</param>
/// <param name="Scan">The permittivities. Null if the study has a material.</param>
internal sealed record Chain(int Count, double Spacing, double[] Axis, Scan? Scan)
{
    /// <summary>False in a record of a release whose tolerance was only that of the particles' resonances.</summary>
    [JsonInclude]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool ChecksTransmissions { get; init; }

    /// <summary>The unit fields: along the chain, and across it as nearly along x as can be, or else along y.</summary>
    public (string Name, Vector3D Direction)[] Fields()
    {
        var along = Direction();
        var towards = Math.Abs(along.X) < 0.9 ? Vector3D.UnitX : Vector3D.UnitY;
        return [("along", along), ("across", (towards - towards.Dot(along) * along).Normalized())];
    }

    public Member[] Members(Func<int, LoneParticle> particleAt) =>
        [.. Enumerable.Range(0, Count).Select(k => new Member(particleAt(k), k * Spacing * Direction(), new()))];

    /// <summary>The chain of one particle, many times over.</summary>
    public AssemblyParticle Of(LoneParticle particle) =>
        new(Members(_ => particle), substrate: null, new Dictionary<string, Material>());

    /// <exception cref="ContactException">Two of the particles overlap.</exception>
    public Arrangement Arrange(IReadOnlyList<LoneParticle> particles) =>
        new([.. Members(k => particles[k]).Select((member, number) => member.ToBody(number))]);

    private Vector3D Direction() => new(Axis[0], Axis[1], Axis[2]);
}
