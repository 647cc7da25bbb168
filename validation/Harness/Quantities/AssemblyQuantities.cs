namespace SurfaceModes.Harness;

/// <summary>Every body's dipole when a field acts on one of them alone. The error is that of all together.</summary>
internal sealed class DipolesQuantity(Complex permittivity, Drive drive, int bodies) : ComplexQuantity(3 * bodies)
{
    public override string Label =>
        Invariant($"dipoles with field {Numbers.Rounded(drive.Field)} on body {drive.Body}, ")
        + $"at eps = {Numbers.Exact(permittivity)}";

    public override int? Count => 6 * bodies;

    public override string[] ClosedForms => ["multipoles"];

    public static DipolesQuantity Read(TomlValue table, Particle particle)
    {
        Require.That(!particle.Arrangement.IsLone, "quantity", $"needs [[bodies]]");
        int bodies = particle.Arrangement.Bodies.Count;
        var drive = new Drive(table.Required("drive").WholeNumber(0, bodies - 1), table.Required("field").Direction());
        return new(table.Required("eps").Permittivity(), drive, bodies);
    }

    public override double[] Measure(Trial trial, double[] reference) =>
        From(trial.Answer.Dipoles(permittivity, drive));

    public override double[] ClosedForm(string name, Particle particle) =>
        From(new SphereRow(particle).Dipoles(permittivity, drive));

    public override Residuals? Residuals(Answer answer) => null;

    // Far bodies hardly count in the whole, so a pass could otherwise show nothing of the coupling.
    public override string? Objection(SolverMethod method, double[] reference, double tolerance)
    {
        double[] uncoupled = [.. reference.Select((value, k) => k / 3 % bodies == drive.Body ? value : 0)];
        return bodies > 1 && Error(uncoupled, reference) <= tolerance
            ? "bodies with no dipole at all beside the driven one would meet the tolerance. Tighten it"
            : null;
    }

    protected override string EntryName(int index, int entry) => Invariant($"p_{"xyz"[entry % 3]} of body {entry / 3}");

    protected override (string Name, Complex Permittivity) KeyOf(int index, int entry)
    {
        string driven = Invariant($"field {Numbers.Rounded(drive.Field)} on body {drive.Body}");
        return ($"{EntryName(index, entry)} for {driven}", permittivity);
    }

    private static double[] From(IEnumerable<ComplexVector> dipoles) =>
        Flatten([.. dipoles.SelectMany(dipole => (Complex[])[dipole.X, dipole.Y, dipole.Z])]);
}

/// <summary>The power of the spacing by which the tensor approaches that of point dipoles.</summary>
internal sealed class DipoleOrderQuantity(Particle particle, Complex permittivity) : Quantity
{
    private readonly int order = new PointDipoles(particle).Order;

    public override string Label => $"order of the approach to point dipoles, at eps = {Numbers.Exact(permittivity)}";

    public override int? Count => 1;

    public override string[] ClosedForms => ["point-dipoles"];

    // From the spacing as given, doubled and doubled again. The next term is d⁻² smaller, and is extrapolated away.
    public override double[] Measure(Trial trial, double[] reference)
    {
        double Miss(double factor)
        {
            var spread = ((AssemblyParticle)particle).SpreadBy(factor);
            return (
                trial.Solve(spread).Polarizability(permittivity) - new PointDipoles(spread).Polarizability(permittivity)
            ).Norm;
        }

        double nearer = Math.Log2(Miss(1) / Miss(2));
        double further = Math.Log2(Miss(2) / Miss(4));
        return [(4 * further - nearer) / 3];
    }

    public override double[] ClosedForm(string name, Particle particle) => [order];

    public override Residuals? Residuals(Answer answer) => null;
}
