using System.Text.Json;
using Scriban;
using Scriban.Runtime;

namespace AssetGen.Sources;

/// <summary>Where a template runs: with no files, clock or random numbers, and with bounds on its work.</summary>
internal sealed class TemplateSandbox : TemplateContext
{
    public TemplateSandbox()
    {
        StrictVariables = true;
        EnableRelaxedMemberAccess = true;
        NewLine = "\n";
        LoopLimit = TextTemplate.MaxSteps;
        LimitToString = TextTemplate.MaxOutput;
        MemberRenamer = member => JsonNamingPolicy.CamelCase.ConvertName(member.Name);

        // Output must be the same on every run.
        BuiltinObject.Remove("date");
        Withhold("math", "random", "uuid");
    }

    private void Withhold(string family, params ReadOnlySpan<string> functions)
    {
        if (BuiltinObject[family] is ScriptObject members)
        {
            foreach (var function in functions)
            {
                members.Remove(function);
            }
        }
    }
}
