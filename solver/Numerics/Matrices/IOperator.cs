namespace SurfaceModes;

/// <summary>A real square matrix that is known by what it does to vectors.</summary>
internal interface IOperator
{
    int Rows { get; }

    /// <summary>Applies it to each row of the argument, and returns the images as rows.</summary>
    RealMatrix Apply(RealMatrix vectors);

    /// <summary>All its entries. Callers must not change them.</summary>
    RealMatrix ToMatrix();

    IOperator Transposed();
}
