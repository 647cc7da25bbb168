namespace SurfaceModes;

/// <summary>
/// The poles that lie furthest from L = ½, dark ones too, by a block Arnoldi iteration from the drives and from random
/// charges. Those that crowd at ½ are left out, as no discretisation resolves them.
/// </summary>
internal static class OuterPoles
{
    // A level with more copies than the block has vectors would lose some. A sphere's l = 7 has 15.
    private const int Block = 18;
    private const int Size = 20 * Block;
    private const int Seed = 1;

    // An eigenvalue's error is about the square of its residual over its gap.
    private const double Settled = 1e-6;
    private const double Dependent = 1e-12;

    /// <summary>Up to this many unknowns, the whole eigen-problem is as quick.</summary>
    public const int LeastUnknowns = Size + 3 * Block;

    public static IEnumerable<Pole> Of(ModalSystem system) => WithVectors(system).Select(each => each.Pole);

    public static IEnumerable<PoleAndVector> WithVectors(ModalSystem system)
    {
        int length = system.Operator.Rows;
        var random = new Random(Seed);
        var start = RealMatrix.Of(Block - 3, length, (_, _) => random.NextDouble() - 0.5);
        var vectors = new KrylovBasis(length);
        for (int row = 0; row < Block; row++)
            vectors.Extend(row < 3 ? system.Drive[row] : start[row - 3], Dependent);

        var images = new RealMatrix(Size + Block, length);
        int done = BlockKrylovModel.Iterate(system.Operator, vectors, images, Size);
        var (basis, applied) = (vectors.Rows(0, done), images.Slice(0, done));
        var (drive, readout) = (system.Drive.TimesTransposed(basis), system.Readout.TimesTransposed(basis));
        var expansion = new PoleExpansion(new(basis.TimesTransposed(applied), drive, readout, system.Volume));

        var sentOut = Enumerable
            .Range(0, Block / 3)
            .Select(k => vectors.Rows(done + 3 * k, 3).TimesTransposed(applied));
        ComplexVector[][] residuals = [.. sentOut.Select(expansion.OnVectors)];
        return from pole in expansion.Poles
            where residuals.Sum(part => part[pole.Index].Length) <= Settled * expansion.LengthOf(pole.Index)
            select new PoleAndVector(pole, () => basis.Combine(expansion.VectorOf(pole.Index)));
    }
}
