namespace SurfaceModes.Tests;

public class BinsTests
{
    [Fact]
    public void The_end_of_a_range_is_in_its_last_bin_and_what_lies_beyond_is_not()
    {
        var bins = Bins.Between(0, 2, 2);
        foreach (double value in (double[])[-0.1, 0, 1, 2, 2.1, 9])
            bins.Count(value);

        var histogram = bins.ToHistogram();
        Assert.Equal([1, 1, 2, 2], [histogram.Below, .. histogram.Counts, histogram.Above]);
    }
}
