namespace SurfaceModes.Studies;

/// <summary>
/// An electron's loss over the impact point, at some energies. Many points share each solution's operator.
/// </summary>
internal sealed class LossMap
{
    /// <summary>Enough for a picture.</summary>
    public const double DefaultTolerance = 1e-2;

    private const int Format = 1;

    // This bounds the memory of the sources' values.
    private const int PathsAtOnce = 64;

    private readonly Light light;

    // By wavelength and by cell. A masked cell has none.
    private readonly Cell?[][] cells;

    // By wavelength, the permittivities of the bodies.
    private readonly Complex[][] insides;

    /// <param name="progress">Told how many of all the paths are done.</param>
    /// <exception cref="ArgumentException">There is a substrate, or every point is masked.</exception>
    public LossMap(
        Particle particle,
        Light light,
        ElectronBeam beam,
        ImpactPoints points,
        SolveSettings settings,
        Action<int, int> progress
    )
    {
        this.light = light;
        Points = points;
        var bodies = particle.Arrangement;
        double furthest =
            double.Hypot((points.Centre - bodies.Centre).X, (points.Centre - bodies.Centre).Y)
            + Math.Sqrt(2) * points.HalfWidth;
        Electron.RequireSolvable(beam.WavenumberAt(light.Wavelengths[0]), furthest, bodies);
        Require.That(points.Paths.Length > 0, "width", $"leaves no point outside the bodies");

        var own = settings.WithTolerance(settings.Tolerance ?? (settings.Degree is null ? DefaultTolerance : null));
        cells = [.. light.Wavelengths.Select(_ => new Cell?[points.Count * points.Count])];
        insides = new Complex[cells.Length][];
        var batches =
            from row in Enumerable.Range(0, cells.Length)
            from paths in points.Paths.Chunk(PathsAtOnce)
            select (row, paths);
        SourceSpectrum? worst = null;
        int done = 0;
        foreach (var (row, paths) in batches)
        {
            progress(done, cells.Length * points.Paths.Length);
            var source = new Paths(bodies, beam, paths);
            var batch = new SourceSpectrum(particle, light.Repeated(row, paths.Length), source, own, DefaultTolerance);
            Keep(batch, row, paths);

            // Only the worst is kept, since each holds its operator.
            if (worst is null || ErrorFigure.Size(batch.Solved.ErrorEstimate) > worst.Solved.ErrorEstimate)
                worst = batch;
            done += paths.Length;
        }

        Worst = worst ?? throw new InvalidOperationException("There is always a path.");
        progress(done, done);
    }

    public ImpactPoints Points { get; }

    /// <summary>The paths that were solved together with the largest error.</summary>
    public SourceSpectrum Worst { get; }

    /// <summary>A rough estimate first, and then what no estimate covers, at any of the energies.</summary>
    public IEnumerable<string> Warnings => Worst.WarningsOver(light, insides);

    /// <summary>In eV, falling.</summary>
    public double[] Energies =>
        [.. light.Wavelengths.Select(at => Numbers.Significant(Material.PhotonEnergyAtOneNanometre / at, 12))];

    /// <summary>A sentence with its bound, or else with its estimate.</summary>
    public string Accuracy()
    {
        Cell[] all = [.. cells.SelectMany(row => row).OfType<Cell>()];
        string kind = all.All(cell => cell.Bound is not null) ? "bound" : "estimate";
        return $"The error {kind} is {Numbers.MagnitudeAbove(all.Max(cell => cell.Estimate))}, relative to each value.";
    }

    /// <summary>Indexed by x, then y. A masked cell is NaN.</summary>
    public double[,] Grid(int energy)
    {
        double[,] values = new double[Points.Count, Points.Count];
        foreach (var (index, cell) in cells[energy].Index())
            values[index / Points.Count, index % Points.Count] = cell?.Loss ?? double.NaN;
        return values;
    }

    /// <summary>A row for each energy and point. Those of a masked point have no values.</summary>
    public void WriteCsv(TextWriter writer)
    {
        writer.WriteLine("energy_ev,x,y,masked,loss_per_ev,error_estimate,error_bound,format");
        foreach (var (energy, row) in Energies.Zip(cells))
        {
            foreach (var (index, cell) in row.Index())
            {
                var point = Points.PointAt(index);
                writer.WriteLine(
                    Numbers.CsvRow(
                        energy,
                        point.X,
                        point.Y,
                        cell is null ? 1 : 0,
                        cell?.Loss,
                        cell?.Estimate,
                        cell?.Bound,
                        Format
                    )
                );
            }
        }
    }

    private void Keep(SourceSpectrum batch, int row, ImpactPath[] paths)
    {
        insides[row] = batch.Insides[0];
        foreach (var (index, path) in paths.Index())
        {
            var found = new Cell(batch.Readings[index][0].Value, batch.ErrorAt(index), batch.BoundAt(index));
            foreach (int cell in path.Cells)
                cells[row][cell] = found;
        }
    }

    private sealed record Cell(double? Loss, double Estimate, double? Bound);

    /// <summary>A spectrum whose rows are paths, all at one wavelength.</summary>
    private sealed class Paths(Arrangement bodies, ElectronBeam beam, ImpactPath[] paths) : ISpectralSource
    {
        public string[] Columns => ["loss_per_ev"];

        public string Setting => $"Electrons of {Numbers.Rounded(beam.Voltage)} keV along z.";

        public SourceSet SourcesIn(Light light) =>
            Electron.AlongPaths(
                [.. paths.Select(path => (path.X, path.Y))],
                beam.WavenumberAt(light.Wavelengths[0]),
                bodies
            );

        public Reading[] ReadingsOf(BoundedReactions reactions, Light light, int row, Media media) =>
            [beam.LossOf(reactions, light.MediumIndex[row], media)];

        public IEnumerable<string> Caveats(Light light) => beam.Caveats(light);
    }
}
