using AssetGen.Game;
using AssetGen.Game.Interface;
using AssetGen.Pages.Markup;

namespace AssetGen.Tests.Plugin.Java;

public sealed class JavaPageTests
{
    [NeedsProgramFact("javac")]
    public void The_example_compiles_until_a_button_is_renamed()
    {
        using var project = TestProject.CopyOf(Repository.PathOf("examples/plugin")).Build("--strict");
        JavaProject.AssertCompiles(project);

        project.Write(
            "ui/Wayfarer/Shop.html",
            project.Read("ui/Wayfarer/Shop.html").Replace("id=\"Leave\"", "id=\"Exit\"")
        );
        var outcome = JavaProject.Compile(project.Build("--strict"));

        Assert.NotEqual(0, outcome.ExitCode);
        Assert.Matches(@"ShopView\.java:\d+: error: .*\s+ui\.onLeaveClick", outcome.Error);
    }

    [NeedsProgramFact("javac")]
    public void Setters_and_bindings_reach_their_elements_in_a_page_and_in_a_list()
    {
        using var project = new TestProject("java: p");
        project.Write(
            "ui/Row.html",
            "<button id=Row m-on=click><span id=class m-set='text visible'/><input id=Pick type=checkbox m-on=change m-set=checked></button>"
        );
        project.Write(
            "ui/Window.html",
            "<C.Container><p id=Title m-set=text /><input id=Path type=number m-set=value></C.Container>"
        );
        project.Write(
            "ui/Events.html",
            $"<script>import L from 'L.ui'</script><L.Any id=Any m-on='{string.Join(' ', new ElementCatalog(new TargetGame(GameVersions.Newest).Interface).Unknown.Events)}'/>"
        );
        project.Write("ui/L.ui", "@Any = Group {};");

        var printed = JavaProject.Run(
            project.Build("--strict"),
            """
            var commands = new com.hypixel.hytale.server.core.ui.builder.UICommandBuilder();
            var events = new com.hypixel.hytale.server.core.ui.builder.UIEventBuilder();
            var data = com.hypixel.hytale.server.core.ui.builder.EventData.of("A", "b");
            commands.append(WindowUi.PATH);
            new WindowUi().setTitleText(commands, com.hypixel.hytale.server.core.Message.raw(""));
            new WindowUi().setPathValue(commands, 2);
            var row = new RowUi("#List", 3);
            row.setClassText(commands, "x");
            row.setPickValue(commands, true);
            row.onRowClick(events, data);
            row.onPickChange(events, row.sendPickValue(data, "On"));
            """
        );

        Assert.Equal(
            """
            append Window.ui
            #Content #Title.TextSpans message
            #Path.Value 2.0
            #List[3] #class.Text x
            #List[3] #Pick #CheckBox.Value true
            Activating #List[3] {A=b} true
            ValueChanged #List[3] #Pick #CheckBox {@On=#List[3] #Pick #CheckBox.Value, A=b} false

            """,
            printed
        );
    }
}
