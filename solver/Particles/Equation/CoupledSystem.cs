using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>
/// The equations (½ − K* + 1/(c − 1))·σ = n·E of all surfaces together, where c is a surface's permittivity inside over
/// that outside, and K* runs over every surface and image. Safe to share between threads.
/// </summary>
internal sealed class CoupledSystem
{
    private readonly Arrangement arrangement;
    private readonly IOperator images;
    private readonly Range[] surfaces;
    private readonly DipoleReader dipoles;
    private readonly bool hasModes;
    private readonly ConcurrentDictionary<Excited, DrivenSpace> spaces = new();
    private readonly ConcurrentDictionary<(Media, Excited), Complex[]> knownDipoles = new();

    /// <param name="blocks">Of ½ − K*. Lengths are in units of the arrangement's scale.</param>
    /// <param name="drives">For each surface, a row for each right-hand side n·E₀.</param>
    /// <param name="readouts">For each surface, a row for each of those too, that gives −∮ Φ₀σ dS.</param>
    public CoupledSystem(
        Arrangement arrangement,
        IEnumerable<(Pairing Pairing, RealMatrix Entries)> blocks,
        RealMatrix[] drives,
        RealMatrix[] readouts
    )
        : this(arrangement, Joined(arrangement, blocks, drives), drives, readouts) { }

    /// <param name="matrices">As <see cref="Operator"/>, and −K* from the images that it does not have.</param>
    public CoupledSystem(
        Arrangement arrangement,
        (IOperator Direct, IOperator Images) matrices,
        RealMatrix[] drives,
        RealMatrix[] readouts
    )
    {
        this.arrangement = arrangement;
        hasModes = arrangement.WhyNoModes is null;
        surfaces = Blocks.RangesOf(drives.Select(drive => drive.Columns));
        (Operator, images) = matrices;
        Drives = Blocks.SideBySide(drives);
        Readouts = Blocks.SideBySide(readouts);
        dipoles = new(readouts);
    }

    /// <summary>½ − K*. It has the images too if the arrangement has modes.</summary>
    public IOperator Operator { get; }

    /// <summary>−K* from the images that the operator does not have.</summary>
    public IOperator Images => images;

    /// <summary>What a solution for bodies of one material may leave of its right-hand side.</summary>
    public double Residual { get; init; } = 1e-14;

    public RealMatrix Drives { get; }

    public RealMatrix Readouts { get; }

    /// <summary>The unknowns of one surface.</summary>
    public Range RangeOf(int surface) => surfaces[surface];

    /// <summary>The same operator with other right-hand sides, and nothing to read out.</summary>
    /// <param name="residual">What its solutions may leave, if that is more than here.</param>
    public CoupledSystem WithDrives(RealMatrix drives, double residual)
    {
        RealMatrix[] none = [.. surfaces.Select(range => new RealMatrix(1, Operator.Rows).ColumnsIn(range))];
        return new(arrangement, (Operator, images), [.. surfaces.Select(drives.ColumnsIn)], none)
        {
            Residual = Math.Max(Residual, residual),
        };
    }

    /// <summary>The space that serves every permittivity, for one unit field on all bodies.</summary>
    public KrylovSpace SpaceOf(int field) => SpaceOf(new Excited(field, null)).Space;

    /// <summary>Each surface's charges in one unit field on all bodies.</summary>
    public Complex[][] Charges(Media media, int field)
    {
        var all = Solver(field, driven: null, residual: null)(media);
        return [.. arrangement.Surfaces.Select((_, surface) => all[RangeOf(surface)])];
    }

    /// <summary>The modes, if the right-hand sides are those of unit fields along x, y and z.</summary>
    /// <param name="volume">Of all the surfaces, in the user's unit.</param>
    /// <param name="residual">How nearly the brightest must be modes of the whole operator.</param>
    public OperatorModes SearchModes(double volume, double residual) =>
        new(new(Operator, Drives, Readouts, volume / Math.Pow(arrangement.Scale, 3)), residual);

    /// <summary>The readouts of the first surface's charge, then those of the second, and so on.</summary>
    /// <param name="drive">The number of a right-hand side.</param>
    /// <param name="driven">The number of the one body that it acts on, if not on all.</param>
    public Complex[] Moments(Media media, int drive, int? driven)
    {
        var excited = new Excited(drive, driven);
        if (IsIdle(excited))
            return new Complex[dipoles.Count];
        if (hasModes)
            return SpaceOf(excited).Dipoles(media);
        return knownDipoles.GetOrAdd((media, excited), _ => DipolesOf(SolveUnequal(media, excited)));
    }

    /// <summary>What gives the charges of all surfaces in any media. It is for one thread.</summary>
    /// <param name="residual">If given, unequal materials are solved to this, from the solutions before.</param>
    public Func<Media, Complex[]> Solver(int drive, int? driven, double? residual)
    {
        var excited = new Excited(drive, driven);
        if (IsIdle(excited))
            return _ => new Complex[Operator.Rows];
        if (hasModes)
            return SpaceOf(excited).Charges;

        var reduced = residual is { } share
            ? new ReducedBasis(Operator, images, surfaces, DriveOf(excited), share)
            : null;
        return media =>
        {
            var charges = reduced is null ? SolveUnequal(media, excited) : SolveWith(reduced, media, excited);
            knownDipoles.TryAdd((media, excited), DipolesOf(charges));
            return charges;
        };
    }

    /// <summary>The Ritz values that one right-hand side's solution is made of. Unequal materials have none.</summary>
    public double[] SpectrumFor(Media media, int drive)
    {
        var excited = new Excited(drive, null);
        return hasModes && !IsIdle(excited) ? SpaceOf(excited).RitzValues(media) : [];
    }

    // With modes the substrate is one real number, so the images join the operator.
    private static (IOperator, IOperator) Joined(
        Arrangement arrangement,
        IEnumerable<(Pairing Pairing, RealMatrix Entries)> blocks,
        RealMatrix[] drives
    )
    {
        int[] sizes = [.. drives.Select(drive => drive.Columns)];
        var byKind = blocks.ToLookup(
            block => block.Pairing.Mirror is not null,
            block => arrangement.BlockOf(block.Pairing, block.Entries)
        );
        if (arrangement.WhyNoModes is not null)
            return (new BlockMatrix(sizes, byKind[false]), new BlockMatrix(sizes, byKind[true]));

        var reflected = byKind[true].Select(block => block with { Factor = arrangement.RealReflection });
        return (new BlockMatrix(sizes, byKind[false].Concat(reflected)), new BlockMatrix(sizes, []));
    }

    // Multiplied through, the equation is (1 + (c − 1)·A)·σ = (c − 1)·n·E. Most eigenvalues of A are near ½, so each
    // surface's rows are divided by (c + 1)/2, which gathers them at 1.
    private static (Complex OfCharge, Complex OfFlux) WeightsOf(Complex contrast)
    {
        const double leastMean = 1e-3;
        Complex mean = (contrast + 1) / 2;
        Complex divisor = mean.Magnitude > leastMean ? mean : leastMean;
        return (1 / divisor, (contrast - 1) / divisor);
    }

    private static Complex EntryOf(RealMatrix vector, int i) => new(vector[0, i], vector[1, i]);

    private bool IsIdle(Excited excited) =>
        !spaces.ContainsKey(excited) && Array.TrueForAll(DriveOf(excited), entry => entry == 0);

    private bool IsDriven(int surface, Excited excited) =>
        excited.Driven is not { } number || arrangement.IsWithin(arrangement.Surfaces[surface], number);

    private double[] DriveOf(Excited excited)
    {
        double[] drive = Drives[excited.Field][..Operator.Rows].ToArray();
        for (int surface = 0; surface < arrangement.Surfaces.Length; surface++)
        {
            if (!IsDriven(surface, excited))
                drive.AsSpan(RangeOf(surface)).Clear();
        }

        return drive;
    }

    private DrivenSpace SpaceOf(Excited excited) =>
        spaces.GetOrAdd(excited, _ => new(new(Operator, DriveOf(excited)), dipoles, Residual));

    private Complex[] SolveWith(ReducedBasis reduced, Media media, Excited excited)
    {
        var weights = new (Complex OfCharge, Complex OfFlux)[arrangement.Surfaces.Length];
        for (int surface = 0; surface < weights.Length; surface++)
            weights[surface] = WeightsOf(media.ContrastOf(surface));
        if (reduced.Solve(weights, media.Reflection) is { } held)
        {
            return held;
        }

        var solution = SolveUnequal(media, excited);
        reduced.Learn(solution, weights.Length);
        return solution;
    }

    private Complex[] SolveUnequal(Media media, Excited excited)
    {
        var weights = new (Complex OfCharge, Complex OfFlux)[Operator.Rows];
        for (int surface = 0; surface < arrangement.Surfaces.Length; surface++)
            weights.AsSpan(RangeOf(surface)).Fill(WeightsOf(media.ContrastOf(surface)));

        Complex reflection = media.Reflection;
        RealMatrix Apply(RealMatrix charges)
        {
            var direct = Operator.Apply(charges);
            var mirrored = images.Apply(charges);
            Complex FluxAt(int i) => EntryOf(direct, i) + reflection * EntryOf(mirrored, i);
            return VectorOf(i => weights[i].OfCharge * EntryOf(charges, i) + weights[i].OfFlux * FluxAt(i));
        }

        double[] drive = DriveOf(excited);
        var solution = Gmres.Solve(Apply, VectorOf(i => weights[i].OfFlux * drive[i]));
        OffResonance.Require(solution, drive.Max(Math.Abs), media.Asked);
        return solution;
    }

    private RealMatrix VectorOf(Func<int, Complex> entry)
    {
        var vector = new RealMatrix(2, Operator.Rows);
        for (int i = 0; i < Operator.Rows; i++)
        {
            Complex value = entry(i);
            vector[0, i] = value.Real;
            vector[1, i] = value.Imaginary;
        }

        return vector;
    }

    private Complex[] DipolesOf(Complex[] charges)
    {
        double[] real = dipoles.Of(Array.ConvertAll(charges, charge => charge.Real));
        double[] imaginary = dipoles.Of(Array.ConvertAll(charges, charge => charge.Imaginary));
        return [.. real.Zip(imaginary, (re, im) => new Complex(re, im))];
    }

    /// <summary>A row of the drives, on one body or on all.</summary>
    private readonly record struct Excited(int Field, int? Driven);
}
