namespace SurfaceModes.Tests;

public class ShellWordsTests
{
    [Theory]
    [InlineData("cases/a-1.5.toml", "cases/a-1.5.toml", "cases/a-1.5.toml")]
    [InlineData(@"C:\cases\a.toml", @"'C:\cases\a.toml'", @"C:\cases\a.toml")]
    [InlineData("it's $(x)", @"'it'\''s $(x)'", "'it''s $(x)'")]
    [InlineData("it’s", "'it’s'", "'it’’s'")]
    [InlineData("", "''", "''")]
    public void A_word_stays_one_word(string word, string posix, string powerShell)
    {
        Assert.Equal(posix, ShellWords.Join([word], forPowerShell: false));
        Assert.Equal(powerShell, ShellWords.Join([word], forPowerShell: true));
    }
}
