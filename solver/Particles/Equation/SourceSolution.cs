namespace SurfaceModes;

/// <summary>One source whose field is wanted.</summary>
/// <param name="Weights">Its weights of the set's sources that are reported.</param>
/// <param name="Alone">What it consists of, as it is in the bare medium: without images or constants.</param>
internal sealed record DrivingSource(SourceSet Set, Complex[] Weights, ISource[] Alone)
{
    public static DrivingSource OfEmitter(Vector3D place, Vector3D moment, Arrangement bodies)
    {
        var dipole = new PointDipole(place, moment);
        return new(Emitter.SourcesOf([dipole], bodies), [1], [dipole]);
    }

    /// <summary>Its phase is 0 at the height of the bodies' middle.</summary>
    public static DrivingSource OfElectron(double x, double y, double wavenumber, Arrangement bodies)
    {
        var waves = Electron.SourcesOf(x, y, wavenumber, bodies);
        return new(waves, [1, Complex.ImaginaryOne], [.. waves.Sources]);
    }

    public (Complex Potential, ComplexVector Field) At(Vector3D point)
    {
        Complex potential = 0;
        ComplexVector field = default;
        foreach (var (weight, source) in Weights.Zip(Alone))
        {
            potential += weight * source.Potential(point);
            field += weight * ComplexVector.Of(source.Field(point));
        }

        return (potential, field);
    }
}

/// <summary>
/// An arrangement driven by any source. The estimate at a point comes from the residual, as in a uniform field, and is
/// at least the change from a coarser solution. With many azimuthal orders, whose error falls geometrically, it is
/// that change alone.
/// </summary>
internal sealed class SourceSolution(
    ArrangementResponse response,
    ArrangementResponse coarser,
    Media media,
    DrivingSource source
) : ISolution
{
    // Empirical: the factor on that change.
    private const double Caution = 2;

    // Each sector's residual takes a pass over the surfaces at every point. One with this share of the charge has none.
    private const int MostSectors = 8;
    private const double Absent = 1e-10;

    private readonly Arrangement bodies = response.Arrangement;
    private readonly Layer own = LayerOf(response, media, source);
    private readonly Layer rough = LayerOf(coarser, media, source);
    private readonly FieldEstimate[] estimates = EstimatesOf(
        response,
        media.AsConductors(Media.BeyondResonances),
        source
    );

    private delegate (Complex Potential, ComplexVector Field) Layer(Vector3D point);

    /// <summary>The size of the source's field at a point with no body there.</summary>
    public double BackgroundAt(Vector3D point) => WithSubstrate(source.At, point).Field.Length;

    public FieldSample At(Vector3D point)
    {
        Require.That(point.IsFinite(), nameof(point), $"must be finite");
        double toSurface = bodies.Surfaces.Min(body => Math.Abs(body.DistanceOf(point)) / body.Solid.Size);
        double toSource = source.Alone[0].DistanceFrom(point) / bodies.Scale;
        double roundOff = FieldEstimate.RoundOffAt(
            point.Z == bodies.Substrate?.Height ? 0 : Math.Min(toSurface, toSource)
        );
        bool isInside = bodies.Surfaces.Any(body => body.DistanceOf(point) < 0);
        if (double.IsPositiveInfinity(roundOff))
            return new(double.NaN, default, isInside, roundOff);

        var background = WithSubstrate(source.At, point);
        var induced = WithSubstrate(own, point);
        var total = background.Field + induced.Field;
        double change = (induced.Field - WithSubstrate(rough, point).Field).Length;
        double error = Math.Max(
            Caution * change,
            estimates.Sum(sector => sector.At(point, induced.Field.Length, bodies.Substrate, media))
        );
        double estimate = roundOff + error / Math.Max(total.Length, background.Field.Length);
        return new(background.Potential + induced.Potential, total, isInside, estimate);
    }

    public Residuals? Residuals() => null;

    /// <summary>One for each sector.</summary>
    private static TrialCharge[] ChargesOf(ArrangementResponse response, Media media, DrivingSource source)
    {
        var reported = source.Set.SharedWeights()(media);
        Complex WeightOf(int drive) =>
            source.Weights.Zip(reported, (by, weights) => by * weights[drive]).Aggregate(Complex.Add);
        Complex[] weights = [.. Enumerable.Range(0, source.Set.Sources.Count).Select(WeightOf)];
        TrialCharge ChargeIn(Sector sector)
        {
            var sum = new Complex[sector.System.Operator.Rows];
            foreach (var (drive, weight) in weights.Index())
            {
                foreach (var (i, charge) in sector.System.Solver(drive, null, null)(media).Index())
                    sum[i] += weight * charge;
            }

            return new(weights, sum);
        }

        return InOrder.All(response.ReactionsOf(source.Set).Sectors, ChargeIn);
    }

    private static Layer LayerOf(ArrangementResponse response, Media media, DrivingSource source)
    {
        var charges = Array.ConvertAll(ChargesOf(response, media, source), trial => trial.Charge);
        return response.Discretisation.SingleLayer(source.Set, charges).Invoke;
    }

    private static FieldEstimate[] EstimatesOf(ArrangementResponse response, Media media, DrivingSource source)
    {
        var sectors = response.ReactionsOf(source.Set).Sectors;
        if (sectors.Count > MostSectors)
            return [];

        static double SizeOf(TrialCharge trial) => trial.Charge.Max(charge => charge.Magnitude);
        var trials = ChargesOf(response, media, source);
        double least = Absent * trials.Max(SizeOf);
        return
        [
            .. from each in CoupledSector.AllOf(response.Arrangement, sectors, tolerance: 0).Zip(trials)
            where SizeOf(each.Second) > least
            select new FieldEstimate(each.First, media, each.Second),
        ];
    }

    // Above the substrate a charge acts with its image. Inside, it acts alone, and 1 + the reflection times as
    // strongly.
    private (Complex Potential, ComplexVector Field) WithSubstrate(Layer layer, Vector3D point)
    {
        var (potential, field) = layer(point);
        if (bodies.Substrate is not { } substrate)
            return (potential, field);
        if (point.Z < substrate.Height)
            return ((1 + media.Reflection) * potential, (1 + media.Reflection) * field);

        var image = layer(substrate.Mirror(point));
        var mirrored = image.Field with { Z = -image.Field.Z };
        return (potential + media.Reflection * image.Potential, field + media.Reflection * mirrored);
    }
}
