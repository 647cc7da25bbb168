namespace SurfaceModes.Studies;

/// <summary>The largest relative difference in the volume, the three brightest resonances and some tensors.</summary>
internal static class ResponseDistance
{
    private const double AlikeInStrength = 0.25;

    // Each bright resonance is held against its nearest like in the rival. Two that are about as bright may swap
    // ranks, as a capsule's third and fourth do, and neither has moved.
    public static double Between(IModalResponse rival, IModalResponse own, Complex[] permittivities)
    {
        double Shift(Mode mode)
        {
            var alike = rival.BrightModes.Where(other => other.Strength >= AlikeInStrength * mode.Strength);
            return alike.Select(other => Math.Abs(other.Permittivity / mode.Permittivity - 1)).DefaultIfEmpty(1).Min();
        }

        double Change(Complex permittivity)
        {
            var alpha = 1 / own.Volume * own.Polarizability(permittivity);
            return (1 / own.Volume * rival.Polarizability(permittivity) - alpha).Norm / alpha.Norm;
        }

        var shifts = Mode.ThreeBrightest(own.BrightModes).Select(Shift);
        var changes = permittivities.Where(permittivity => permittivity != 1).Select(Change);
        return shifts.Concat(changes).Append(Math.Abs(rival.Volume / own.Volume - 1)).Max();
    }
}
