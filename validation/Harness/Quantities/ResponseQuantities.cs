namespace SurfaceModes.Harness;

/// <summary>The particle's volume.</summary>
internal sealed class VolumeQuantity : Quantity
{
    public override string Label => "volume";

    public override int? Count => 1;

    // The volume needs no kernel.
    public override double RoundOffOn(Particle particle) => RoundOff;

    public override double[] Measure(Trial trial, double[] reference) => [trial.Answer.Volume];

    public override double[] ClosedForm(string name, Particle particle) => [ExactEllipsoid(particle).Volume];
}

/// <summary>The tensor α at each permittivity, or the dipole α·E if a field is given.</summary>
internal sealed class PolarizabilityQuantity(Complex[] permittivities, Vector3D? applied)
    : ComplexQuantity(applied is null ? 9 : 3)
{
    public Complex[] Permittivities => permittivities;

    public bool IsTensor => applied is null;

    public override string Label =>
        (applied is { } direction ? $"dipole for field {Numbers.Rounded(direction)}" : "polarizability")
        + " at eps = "
        + (
            permittivities.Length <= 3
                ? string.Join(", ", permittivities.Select(Numbers.Exact))
                : Invariant($"{Numbers.Rounded(permittivities[0])} to {Numbers.Rounded(permittivities[^1])} ")
                    + Invariant($"({permittivities.Length} values)")
        );

    public override int? Count => permittivities.Length * (IsTensor ? 18 : 6);

    // Near a pole, an error in its place is divided by the loss.
    public override double RoundOff =>
        base.RoundOff
        / permittivities.Min(eps => eps.Imaginary == 0 ? 1 : Math.Clamp(10 * Math.Abs(eps.Imaginary), 0.01, 1));

    public override double[] Measure(Trial trial, double[] reference) => From(trial.Answer.Polarizability);

    public override string[] ClosedForms => ["ellipsoid", "coated-ellipsoid", "multipoles"];

    public override double[] ClosedForm(string name, Particle particle) =>
        name switch
        {
            "coated-ellipsoid" => From(new CoatedEllipsoid(particle).Polarizability),
            "multipoles" => From(new SphereRow(particle).Polarizability),
            _ => From(ExactEllipsoid(particle).Polarizability),
        };

    public override Residuals? Residuals(Answer answer) =>
        answer.Residuals(permittivities[permittivities.Length / 2], applied ?? Vector3D.UnitZ);

    protected override string EntryName(int index, int entry)
    {
        string name = IsTensor ? TensorEntryName(entry) : $"p_{"xyz"[entry]}";
        return permittivities.Length == 1 ? name : $"{name} at {Numbers.Rounded(permittivities[index], 6)}";
    }

    protected override (string Name, Complex Permittivity) KeyOf(int index, int entry)
    {
        string name = applied is { } direction
            ? $"p_{"xyz"[entry]} for field {Numbers.Rounded(direction)}"
            : TensorEntryName(entry);
        return (name, permittivities[index]);
    }

    private double[] From(Func<Complex, ComplexTensor> polarizability) =>
        [
            .. permittivities
                .Select(polarizability)
                .SelectMany(alpha => applied is { } direction ? Flatten(alpha * direction) : Flatten(alpha)),
        ];
}

/// <summary>The electric field at some points, for a uniform applied field.</summary>
internal sealed class FieldQuantity(Complex permittivity, Vector3D applied, Vector3D[] points) : ComplexQuantity(3)
{
    public override string Label =>
        $"field at {string.Join(", ", points.Select(Numbers.Rounded))}, eps = {Numbers.Exact(permittivity)}, along "
        + $"{Numbers.Rounded(applied)}";

    public override int? Count => 6 * points.Length;

    // Near the surface, round-off in the distance to it is magnified.
    public override double RoundOff => 1e-10;

    public override double[] Measure(Trial trial, double[] reference) =>
        [.. points.SelectMany(point => Flatten(trial.Answer.Field(permittivity, applied, point)))];

    public override string[] ClosedForms => ["ellipsoid", "multipoles"];

    public override double[] ClosedForm(string name, Particle particle)
    {
        var fields =
            name == "multipoles"
                ? new SphereRow(particle).Fields(permittivity, applied, points)
                : points.Select(point => ExactEllipsoid(particle).Field(permittivity, applied, point));
        return [.. fields.SelectMany(field => Flatten(field))];
    }

    public override string? Objection(SolverMethod method, double[] reference, double tolerance)
    {
        double[] undisturbed = [.. points.SelectMany(_ => Flatten(ComplexVector.Of(applied)))];
        return Error(undisturbed, reference) <= tolerance
            ? "the applied field alone would meet the tolerance. Move the points closer, or tighten it"
            : null;
    }

    public override Residuals? Residuals(Answer answer) => answer.Residuals(permittivity, applied);

    protected override string EntryName(int index, int entry) => Invariant($"E_{"xyz"[entry]} at point {index + 1}");

    protected override (string Name, Complex Permittivity) KeyOf(int index, int entry) =>
        ($"E_{"xyz"[entry]} at {Numbers.Rounded(points[index])} for field {Numbers.Rounded(applied)}", permittivity);
}

/// <summary>The paper's defects: e₁ of the potential, and e₂ of the flux.</summary>
internal enum Residual
{
    E1,
    E2,
}

/// <summary>
/// The residual e₁ or e₂, at a given permittivity or else at the field's resonance. Its error is absolute.
/// </summary>
internal sealed class ResidualQuantity(Residual which, Complex? permittivity, Vector3D applied) : Quantity
{
    public override string Label =>
        Invariant(
            $"{Names.Of(which)} at {(permittivity is { } eps ? "eps = " + Numbers.Exact(eps) : "resonance")}, field "
        ) + Invariant($"{Numbers.Rounded(applied)}");

    public override int? Count => 1;

    public override string[] ClosedForms => ["zero"];

    public override double[] Measure(Trial trial, double[] reference)
    {
        var residuals = Residuals(trial.Answer) ?? throw new ArithmeticException("this method has no residuals");
        return [which == Residual.E1 ? residuals.E1 : residuals.E2];
    }

    public override double[] ClosedForm(string name, Particle particle) => [0];

    public override string? Objection(SolverMethod method, double[] reference, double tolerance)
    {
        if (permittivity == 1)
            return "at eps = 1 nothing scatters, so there is no residual whatever the method does";
        return which == Residual.E1 && method.HasSurfaceCharge
            ? $"the {method.Traits.Title} has no e1: the potential of any charge is continuous"
            : null;
    }

    protected override bool HasAbsoluteError => true;

    public override Residuals? Residuals(Answer answer) =>
        permittivity is { } eps ? answer.Residuals(eps, applied) : new ResonanceQuantity(applied).Residuals(answer);
}
