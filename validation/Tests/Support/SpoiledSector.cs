namespace SurfaceModes.Tests;

/// <summary>A sector whose solutions are deliberately wrong.</summary>
internal sealed class SpoiledSector(ISector sound, Func<Complex[], Complex[]> spoil) : ISector
{
    public int Unknowns => sound.Unknowns;

    public IReadOnlyList<RealMatrix> Shares => sound.Shares;

    /// <summary>The sectors of any response that gives its residual, with their unit of volume.</summary>
    public static (ISector[] Sectors, double Unit) SoundOf(IModalResponse response)
    {
        if (response is not ArrangementResponse bodies)
            return ([new StarSector((BoundaryResponse)response)], Math.Pow(((ModalResponse)response).Shape.Size, 3));

        var sectors = CoupledSector.AllOf(bodies.Arrangement, bodies.ReactionsOf(UniformField.AlongAxes).Sectors, 0);
        return (sectors, Math.Pow(bodies.Arrangement.Scale, 3));
    }

    /// <summary>The corrected polarizability of a response's charges, once they are spoiled.</summary>
    public static BoundedReactions TensorOf(IModalResponse response, Media media, Func<Complex[], Complex[]> spoil)
    {
        var (sectors, unit) = SoundOf(response);
        var equation = new CheckedEquation(
            [.. sectors.Select(each => new SpoiledSector(each, spoil))],
            unit,
            new([media], 0)
        );
        return equation.Reactions(_ => new Complex[3, 3], corrects: true).Single();
    }

    public IEnumerable<TrialCharge[]> Trials(IReadOnlyList<Media> media) =>
        sound
            .Trials(media)
            .Select(trials => Array.ConvertAll(trials, trial => trial with { Charge = spoil(trial.Charge) }));

    public IEnumerable<double> SpectrumFor(Media media) => sound.SpectrumFor(media);

    public Sampling Sample(RealMatrix charges, double negligible) => sound.Sample(charges, negligible);
}
