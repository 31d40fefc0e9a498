namespace Clinimetrics.Tests;

public class GroupContrastsTests
{
    [Fact]
    public void One_group_stands_against_all_the_others()
    {
        var groups = Grouping.Of("diagnosis", ["other", "tear", null, "arthritis"]).AgainstTheRest("tear");
        Assert.Equal(["tear", "not tear"], groups.Levels);
        Assert.Equal([1, 0, -1, 1], groups.Codes);
    }
}
