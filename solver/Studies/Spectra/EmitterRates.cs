namespace SurfaceModes.Studies;

/// <summary>
/// The decay rates of a point dipole p, over its rate in the bare medium. The non-radiative one is 6π·Im J/k³, and the
/// radiative one |p + ∮ xσ dS|². That dipole is a reaction too: the emitter's on a uniform field.
/// </summary>
/// <param name="orientation">A unit vector, or null for the mean over orientations.</param>
internal sealed class EmitterRates(Arrangement bodies, Vector3D place, Vector3D? orientation) : ISpectralSource
{
    // Beyond this k·r, the field between the emitter and the bodies is no longer the static one.
    private const double LargestPhase = 0.5;

    private const string Withheld =
        "The radiative rate and the quantum yield are withheld: over a substrate, the quasi-static radiative rate "
        + "lacks the light that the substrate reflects.";

    private readonly PointDipole[] dipoles = orientation is { } moment
        ? [new(place, moment)]
        : Emitter.AlongAxes(place);

    public string[] Columns => ["radiative", "nonradiative", "quantum_yield"];

    public string Setting =>
        $"An emitter at {Numbers.Rounded(place)}, "
        + (orientation is { } moment ? $"along {Numbers.Rounded(moment)}." : "averaged over orientations.");

    // The uniform fields get about the emitter's own energy, so that the refinement weighs the two alike.
    private double FieldStrength
    {
        get
        {
            if (field > 0)
                return field;

            double gap = bodies.Surfaces.Min(body => Clearance.Between(dipoles[0], body));
            return field = Math.Min(1, Math.Pow(gap / bodies.Scale, 1.5)) / (4 * Math.PI * Math.Pow(gap, 3));
        }
    }

    public SourceSet SourcesIn(Light light)
    {
        var own = Emitter.SourcesOf(dipoles, bodies);
        if (bodies.Substrate is not null)
            return own;

        var fields = Spectrum
            .FieldsFor(null)
            .Select(axis => new UniformField(FieldStrength * axis) { Origin = bodies.Centre });
        return own with { Sources = [.. own.Sources, .. fields] };
    }

    public Reading[] ReadingsOf(BoundedReactions reactions, Light light, int row, Media media)
    {
        // With no loss, Im J is round-off of either sign.
        bool isLossy = media.All.Any(permittivity => permittivity.Imaginary != 0);
        double factor = isLossy ? 6 * Math.PI / Math.Pow(light.Wavenumber(row), 3) : 0;
        var nonradiative = Mean(k =>
            new(factor * reactions.Values[k, k].Imaginary + 0.0, factor * reactions.Errors[k, k])
        );
        if (bodies.Substrate is not null)
            return [default, nonradiative, default];

        var radiative = Mean(k => Radiative(reactions, k));
        return [radiative, nonradiative, YieldOf(radiative, nonradiative)];
    }

    public IEnumerable<string> Caveats(Light light)
    {
        if (bodies.Substrate is not null)
            yield return Withheld;

        double distance = (place - bodies.Centre).Length;
        double phase = distance * Enumerable.Range(0, light.Wavelengths.Length).Max(light.Wavenumber);
        if (phase > LargestPhase)
        {
            yield return $"The emitter is too far from the bodies' middle for the quasi-static limit: k·r is up to "
                + $"{Numbers.Rounded(phase, 2)}. No error estimate covers that.";
        }
    }

    // It rises with the one rate and falls with the other, so its extremes lie at the ends of their ranges.
    private static Reading YieldOf(Reading radiative, Reading nonradiative)
    {
        double With(int sign)
        {
            double emitted = Math.Max(0, (radiative.Value ?? 0) + sign * radiative.Error);
            return emitted / (emitted + (nonradiative.Value ?? 0) - sign * nonradiative.Error);
        }

        double yield = With(0);
        bool isPositive = radiative.Value + nonradiative.Value > radiative.Error + nonradiative.Error;
        return new(yield, isPositive ? Math.Max(Math.Abs(With(1) - yield), Math.Abs(With(-1) - yield)) : 1);
    }

    private Reading Mean(Func<int, Reading> ofDipole)
    {
        Reading[] each = [.. Enumerable.Range(0, dipoles.Length).Select(ofDipole)];
        return new(each.Average(reading => reading.Value), each.Average(reading => reading.Error));
    }

    private Reading Radiative(BoundedReactions reactions, int dipole)
    {
        Complex Total(int axis) =>
            dipoles[dipole].Moment[axis] + reactions.Values[dipoles.Length + axis, dipole] / FieldStrength;
        double length = new ComplexVector(Total(0), Total(1), Total(2)).Length;
        double error = Vector3D.Of(axis => reactions.Errors[dipoles.Length + axis, dipole]).Length / FieldStrength;
        return new(length * length, error * (2 * length + error));
    }
}
