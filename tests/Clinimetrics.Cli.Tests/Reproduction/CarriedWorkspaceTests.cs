namespace Clinimetrics.Cli.Tests;

public class CarriedWorkspaceTests
{
    [Theory]
    [InlineData("notebooks/book.json", true)]
    [InlineData("docs/installing.md", true)]
    [InlineData("data-schema", true)]
    [InlineData("notebooks/data/real", false)]
    public void A_plain_build_carries_what_a_new_workspace_needs_and_no_GPL_data(string path, bool isCarried) =>
        Assert.Equal(isCarried, Path.Exists(Path.Combine(AppContext.BaseDirectory, "workspace", path)));
}
