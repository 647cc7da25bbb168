using System.Buffers;
using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// A dense row-major matrix for the kernels. Rows start on a cache line and are padded with zeros
/// to a whole number of vectors, so that no kernel needs a remainder loop.
/// </summary>
internal class RealMatrix : IOperator
{
    private readonly double[] storage;
    private readonly int offset;

    public RealMatrix(int rows, int columns)
        : this(new double[Capacity(rows, columns)], null, rows, columns) { }

    private RealMatrix(double[] storage, int? offset, int rows, int columns)
    {
        this.storage = storage;

        // If the collector moves the array, only speed is lost.
        long address = Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref storage[0]);
        this.offset = offset ?? (int)(-address / sizeof(double) & (Simd.Widest - 1));
        Rows = rows;
        Columns = columns;
        Stride = Simd.Padded(columns);
    }

    public int Rows { get; }

    /// <summary>How many columns it has, without the padding.</summary>
    public int Columns { get; }

    /// <summary>The length of a row with its padding.</summary>
    public int Stride { get; }

    public ref double this[int row, int column]
    {
        [MethodImpl(Simd.Inline)]
        get => ref storage[offset + row * Stride + column];
    }

    /// <summary>One row, with its padding.</summary>
    public Span<double> this[int row]
    {
        [MethodImpl(Simd.Inline)]
        get => storage.AsSpan(offset + row * Stride, Stride);
    }

    /// <summary>A zero matrix in pooled memory, which disposal gives back.</summary>
    public static Rented Rent(int rows, int columns)
    {
        var matrix = new Rented(rows, columns);
        matrix.Clear();
        return matrix;
    }

    /// <summary>The same without the zeros, for a table that a kernel fills whole, padding included.</summary>
    public static Rented RentUnfilled(int rows, int columns) => new(rows, columns);

    public static RealMatrix Of(int rows, int columns, Func<int, int, double> entry)
    {
        var matrix = new RealMatrix(rows, columns);
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
                matrix[i, j] = entry(i, j);
        }

        return matrix;
    }

    /// <summary>Two rows: the real and the imaginary part of a vector.</summary>
    public static RealMatrix PartsOf(Complex[] vector)
    {
        var parts = new RealMatrix(2, vector.Length);
        for (int i = 0; i < vector.Length; i++)
            (parts[0, i], parts[1, i]) = (vector[i].Real, vector[i].Imaginary);
        return parts;
    }

    /// <summary>A run of rows that shares this matrix's memory.</summary>
    public RealMatrix Slice(int firstRow, int count)
    {
        if (firstRow < 0 || count < 0 || firstRow + count > Rows)
            throw new ArgumentOutOfRangeException(nameof(count));
        return new(storage, offset + firstRow * Stride, count, Columns);
    }

    /// <summary>The same memory, with each row cut into shorter ones that have their own padding.</summary>
    public RealMatrix CutInto(int columns)
    {
        int stride = Simd.Padded(columns);
        if (Stride % stride != 0)
            throw new ArgumentOutOfRangeException(nameof(columns));
        return new(storage, offset, Rows * (Stride / stride), columns);
    }

    public RealMatrix Copy()
    {
        var copy = new RealMatrix(Rows, Columns);
        storage.AsSpan(offset, Rows * Stride).CopyTo(copy.storage.AsSpan(copy.offset));
        return copy;
    }

    /// <summary>A copy of its first rows and columns.</summary>
    public RealMatrix Leading(int rows, int columns)
    {
        var block = new RealMatrix(rows, columns);
        for (int i = 0; i < rows; i++)
            this[i][..columns].CopyTo(block[i]);
        return block;
    }

    [MethodImpl(Simd.Hot)]
    public RealMatrix Transpose()
    {
        var result = new RealMatrix(Columns, Rows);
        for (int i = 0; i < Rows; i++)
        {
            var row = this[i];
            for (int j = 0; j < Columns; j++)
                result[j, i] = row[j];
        }

        return result;
    }

    /// <summary>This matrix times the transpose of the other.</summary>
    public RealMatrix TimesTransposed(RealMatrix other)
    {
        var result = new RealMatrix(Rows, other.Rows);
        MatrixProduct.Add(result, this, other);
        return result;
    }

    [MethodImpl(Simd.Hot)]
    public RealMatrix Apply(RealMatrix vectors)
    {
        // A product works in tiles of three vectors, which a single one would not fill.
        if (vectors.Rows > 1)
            return TimesTransposed(vectors).Transpose();

        var image = new RealMatrix(1, Rows);
        Simd.Run(new VectorProduct(image, this, vectors));
        return image;
    }

    public RealMatrix ToMatrix() => this;

    IOperator IOperator.Transposed() => Transpose();

    /// <summary>The sum of the rows with these weights: the transpose applied to a complex vector.</summary>
    [MethodImpl(Simd.Hot)]
    public Complex[] Combine(Complex[] weights)
    {
        using var parts = Rent(2, Columns);
        Simd.Run(new Combination(this, 0, weights, parts, 0));
        var sum = new Complex[Columns];
        for (int j = 0; j < sum.Length; j++)
            sum[j] = new(parts[0, j], parts[1, j]);
        return sum;
    }

    [MethodImpl(Simd.Hot)]
    public void Negate()
    {
        var entries = storage.AsSpan(offset, Rows * Stride);
        Simd.AddScaled(entries, -2, entries);
    }

    public void Clear() => storage.AsSpan(offset, Rows * Stride).Clear();

    private static int Capacity(int rows, int columns) => checked(rows * Simd.Padded(columns) + Simd.Widest);

    /// <summary>A matrix whose storage goes back to a pool.</summary>
    public sealed class Rented : RealMatrix, IDisposable
    {
        internal Rented(int rows, int columns)
            : base(ArrayPool<double>.Shared.Rent(Capacity(rows, columns)), null, rows, columns) { }

        public void Dispose() => ArrayPool<double>.Shared.Return(storage);
    }
}
