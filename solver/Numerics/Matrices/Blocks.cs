using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>Cuts matrices apart, and joins them.</summary>
internal static class Blocks
{
    /// <summary>The ranges of parts with these sizes, which stand one after the other.</summary>
    public static Range[] RangesOf(IEnumerable<int> sizes)
    {
        List<Range> ranges = [];
        int first = 0;
        foreach (int size in sizes)
        {
            ranges.Add(first..(first + size));
            first += size;
        }

        return [.. ranges];
    }

    /// <summary>Matrices with the same number of rows, from left to right.</summary>
    public static RealMatrix SideBySide(IEnumerable<RealMatrix> parts)
    {
        RealMatrix[] all = [.. parts];
        var whole = new RealMatrix(all[0].Rows, all.Sum(part => part.Columns));
        int first = 0;
        foreach (var part in all)
        {
            whole.AddAt(first, part);
            first += part.Columns;
        }

        return whole;
    }

    /// <summary>A copy of some columns.</summary>
    public static RealMatrix ColumnsIn(this RealMatrix whole, Range columns)
    {
        var (first, count) = columns.GetOffsetAndLength(whole.Columns);
        var part = new RealMatrix(whole.Rows, count);
        for (int row = 0; row < whole.Rows; row++)
            whole[row].Slice(first, count).CopyTo(part[row]);
        return part;
    }

    /// <summary>Adds a multiple of a narrower matrix, from one column on.</summary>
    [MethodImpl(Simd.Hot)]
    public static void AddAt(this RealMatrix whole, int firstColumn, RealMatrix part, double factor = 1)
    {
        for (int row = 0; row < part.Rows; row++)
            Simd.AddScaled(whole[row].Slice(firstColumn, part.Columns), factor, part[row]);
    }

    public static RealMatrix Times(this RealMatrix matrix, double factor)
    {
        var product = new RealMatrix(matrix.Rows, matrix.Columns);
        product.AddAt(0, matrix, factor);
        return product;
    }

    public static RealMatrix Times(this RealMatrix left, RealMatrix right)
    {
        var product = new RealMatrix(left.Rows, right.Columns);
        RowProduct.Add(product, left, right);
        return product;
    }

    /// <summary>Multiplies each column by a factor of its own.</summary>
    [MethodImpl(Simd.Hot)]
    public static RealMatrix ScaledBy(this RealMatrix matrix, double[] factors)
    {
        var scaled = new RealMatrix(matrix.Rows, matrix.Columns);
        for (int row = 0; row < matrix.Rows; row++)
            Simd.Multiply(scaled[row][..matrix.Columns], matrix[row], factors);
        return scaled;
    }
}
