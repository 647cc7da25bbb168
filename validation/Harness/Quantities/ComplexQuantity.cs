namespace SurfaceModes.Harness;

/// <summary>
/// A list of complex vectors or tensors, each stored as its real parts and then its imaginary parts.
/// The error is the largest relative error of any of them, in the Frobenius norm.
/// </summary>
/// <param name="entries">The complex entries of one: 3 or 9.</param>
internal abstract class ComplexQuantity(int entries) : Quantity
{
    public const string ErrorOfAllEntries =
        "The error is the norm of all the entries' differences, over that of the reference.";

    public override string ErrorInWords => ErrorOfAllEntries;

    /// <param name="entry">3·row + column.</param>
    public static string TensorEntryName(int entry) => $"alpha_{"xyz"[entry / 3]}{"xyz"[entry % 3]}";

    public static double[] Flatten(ComplexTensor tensor) =>
        Flatten([.. Enumerable.Range(0, 9).Select(k => tensor[k / 3, k % 3])]);

    public static double[] Flatten(ComplexVector vector) => Flatten([vector.X, vector.Y, vector.Z]);

    public static double[] Flatten(Complex[] values) =>
        [.. values.Select(z => z.Real), .. values.Select(z => z.Imaginary)];

    public override double Error(double[] value, double[] reference) =>
        value.Length == reference.Length ? Largest(Pairs(value, reference).Select(RelativeDistance)) : double.NaN;

    /// <summary>Of the one that is furthest off, the entry that is.</summary>
    public override ShownEntry Show(double[] value, double[] reference)
    {
        var (index, (computed, exact)) = Pairs(value, reference).Index().MaxBy(pair => RelativeDistance(pair.Item));
        return ShownEntry.FurthestOff(
            EntriesOf(computed),
            EntriesOf(exact),
            entry => EntryName(index, entry),
            digits: 9
        );
    }

    public override IEnumerable<NamedValue> Named(double[] reference) =>
        from whole in reference.Chunk(2 * entries).Select(EntriesOf).Index()
        let norm = ComplexList.Norm(whole.Item)
        from entry in whole.Item.Index()
        let key = KeyOf(whole.Index, entry.Index)
        select new NamedValue(key.Name, key.Permittivity, entry.Item, norm);

    /// <summary>What to call an entry of one of its vectors or tensors.</summary>
    protected abstract string EntryName(int index, int entry);

    /// <summary>The same for a list that has other quantities too.</summary>
    protected abstract (string Name, Complex Permittivity) KeyOf(int index, int entry);

    private static double RelativeDistance((double[] Value, double[] Reference) pair) =>
        Math.Sqrt(pair.Value.Zip(pair.Reference, (a, b) => (a - b) * (a - b)).Sum() / pair.Reference.Sum(b => b * b));

    private Complex[] EntriesOf(double[] parts) =>
        [.. parts[..entries].Zip(parts[entries..], (re, im) => new Complex(re, im))];

    private IEnumerable<(double[], double[])> Pairs(double[] value, double[] reference) =>
        value.Chunk(2 * entries).Zip(reference.Chunk(2 * entries));
}
