namespace SurfaceModes;

/// <summary>
/// A few values of q whose electron's fields, on the bodies, give those of a whole spectrum. The field is analytic in
/// ln q, so it is interpolated at Chebyshev's nodes, of which there are as many as the bodies' extremes need.
/// </summary>
internal sealed class WavenumberBasis
{
    /// <summary>What the interpolation may leave of the field, relative to that on the nearest body.</summary>
    public const double Accuracy = 1e-11;

    private const int MostNodes = 80;
    private const int Distances = 8;

    private readonly double nearest;

    /// <param name="nearest">The least distance from the path to a body.</param>
    /// <param name="furthest">At least the greatest.</param>
    /// <param name="height">At least the greatest |z| on a body.</param>
    /// <exception cref="ArgumentException">The range is too wide.</exception>
    public WavenumberBasis(double[] wavenumbers, double nearest, double furthest, double height)
    {
        this.nearest = nearest;
        Vector3D[] probes =
        [
            .. from step in Enumerable.Range(0, Distances + 1)
            from z in (double[])[0, height / 2, height]
            select new Vector3D(nearest * Math.Pow(furthest / nearest, (double)step / Distances), 0, z),
        ];
        for (int count = 4; count < wavenumbers.Length; count++)
        {
            Require.That(
                count <= MostNodes,
                Electron.Name,
                $"changes too much over these wavelengths; split the range"
            );
            Nodes = ChebyshevNodes(wavenumbers.Min(), wavenumbers.Max(), count);
            if (probes.All(probe => Holds(wavenumbers, probe)))
                return;
        }

        Nodes = wavenumbers;
    }

    public double[] Nodes { get; }

    /// <summary>The potential on the nearest body. The basis is over this, so that all of it is of one size.</summary>
    public double SizeAt(double wavenumber) => ModifiedBessel.SecondKind(wavenumber * nearest).K0;

    /// <summary>Lagrange's polynomials in ln q, times the size.</summary>
    public double[] WeightsAt(double wavenumber)
    {
        double Lagrange(double node) =>
            Nodes
                .Where(other => other != node)
                .Aggregate(1.0, (product, other) => product * Math.Log(wavenumber / other) / Math.Log(node / other));
        if (Array.IndexOf(Nodes, wavenumber) is >= 0 and var own)
            return [.. Nodes.Select((_, k) => k == own ? SizeAt(wavenumber) : 0)];
        return Array.ConvertAll(Nodes, node => SizeAt(wavenumber) * Lagrange(node));
    }

    /// <summary>The most that the interpolated field is off on the bodies. It is exact at a node.</summary>
    public double FieldErrorAt(double wavenumber)
    {
        if (Nodes.Contains(wavenumber))
            return 0;

        var strongest = new ElectronWave(default, wavenumber, IsSine: false).Field(nearest * Vector3D.UnitX);
        return Accuracy * strongest.Length;
    }

    private static double[] ChebyshevNodes(double least, double most, int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(k => least * Math.Pow(most / least, (1 - double.CosPi((k + 0.5) / count)) / 2)),
        ];

    // The error of such an interpolation is largest at the ends and between the nodes.
    private bool Holds(double[] wavenumbers, Vector3D probe)
    {
        var between = Nodes.Zip(Nodes.Skip(1), (low, high) => Math.Sqrt(low * high));
        bool HoldsAt(double wavenumber, bool isSine)
        {
            double[] weights = WeightsAt(wavenumber);
            var rest = new ElectronWave(default, wavenumber, isSine).Field(probe);
            foreach (var (node, weight) in Nodes.Zip(weights))
                rest -= weight / SizeAt(node) * new ElectronWave(default, node, isSine).Field(probe);

            return rest.Length <= FieldErrorAt(wavenumber);
        }

        double[] tried = [wavenumbers.Min(), wavenumbers.Max(), .. between];
        return tried.Except(Nodes).All(each => HoldsAt(each, isSine: false) && HoldsAt(each, isSine: true));
    }
}
