namespace SurfaceModes.Studies;

/// <summary>The energy loss of an electron that passes through one point of the xy-plane.</summary>
internal sealed class ElectronLoss(Arrangement bodies, ElectronBeam beam, double x, double y) : ISpectralSource
{
    public string[] Columns => ["loss_per_ev"];

    public string Setting =>
        $"An electron of {Numbers.Rounded(beam.Voltage)} keV along z, "
        + $"through ({Numbers.Rounded(x)}, {Numbers.Rounded(y)}).";

    public SourceSet SourcesIn(Light light) =>
        Electron.AlongSpectrum(x, y, [.. light.Wavelengths.Select(beam.WavenumberAt)], bodies);

    public Reading[] ReadingsOf(BoundedReactions reactions, Light light, int row, Media media) =>
        [beam.LossOf(reactions, light.MediumIndex[row], media)];

    public IEnumerable<string> Caveats(Light light) => beam.Caveats(light);
}
