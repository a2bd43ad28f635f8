using System.Text.Json;
using AssetGen.Formats;

namespace AssetGen.Checks.Npcs;

/// <summary>The states that one file sets, senses and requires. As in the server, parts that are switched off count too.</summary>
internal sealed class StateUses
{
    /// <summary>The server counts this state as both set and sensed in every role.</summary>
    private const string BuiltInState = "start";

    private readonly bool isComponent;
    private readonly string defaultSubState;

    /// <summary>A component that names states without a <c>DefaultState</c> gets a finding for that alone.</summary>
    private readonly bool hasOwnStates;

    public StateUses(RoleFile role)
    {
        var root = role.Asset.Root;
        isComponent = role.IsComponent;
        defaultSubState = root.Get("DefaultSubState").Text ?? "Default";
        hasOwnStates = root.Get("DefaultState").Exists;
        var firstState = isComponent ? "DefaultState" : "StartState";
        Add(Set, firstState, root.Get(firstState));
        AddEach(Required, "BusyStates", root);
        foreach (
            var edge in root.Get("StateTransitions").Items.SelectMany(transition => transition.Get("States").Items)
        )
        {
            AddEach(Required, "From", edge);
            AddEach(Required, "To", edge);
        }

        if (isComponent)
        {
            AddEach(Sensed, "_ImportStates", role.Parameters);
        }

        Read(root, "");
    }

    public List<StateUse> Set { get; } = [];

    /// <summary>A component's imported states count as sensed.</summary>
    public List<StateUse> Sensed { get; } = [];

    public List<StateUse> Required { get; } = [];

    private void Read(JsonElement value, string key)
    {
        foreach (var item in value.Items)
        {
            Read(item, key);
        }

        if (value.ValueKind != JsonValueKind.Object)
        {
            return;
        }

        var type = value.Get("Type").Text;
        if (type == "State" || key == "Options")
        {
            var isSensor = key is "Sensor" or "Sensors";
            Add(isSensor ? Sensed : Set, "State", value.Get("State"));
            if (value.Get("IgnoreMissingSetState").IsTrue)
            {
                Add(Set, "State", value.Get("State"));
            }
        }
        else if (type == "ParentState" && isComponent)
        {
            Add(Set, type, value.Get("State"));
        }

        AddEach(Set, "_ExportStates", value);
        foreach (var entry in value.Properties)
        {
            if (key == "" && entry.Name == "Content")
            {
                // The class of a component says whether its content is a sensor.
                Read(entry.Value, value.Get("Class").Text ?? entry.Name);
            }
            else if (
                entry.Name
                is not (['$', ..] or "Parameters" or "InteractionVars" or "_InteractionVars" or "CombatConfig")
            )
            {
                Read(entry.Value, entry.Name);
            }
        }
    }

    private void AddEach(List<StateUse> uses, string key, JsonElement holder)
    {
        foreach (var name in holder.Get(key).Items)
        {
            Add(uses, key, name);
        }
    }

    private void Add(List<StateUse> uses, string key, JsonElement place)
    {
        if (place.Text is not [_, ..] name)
        {
            return;
        }

        var parts = name.Split('.');
        if (isComponent)
        {
            // A component's own states and its imported ones share one list of names, without sub-states.
            var isLocal = key is "State" or "DefaultState";
            if (isLocal ? hasOwnStates && parts is ["", [_, ..]] : parts[0] != "")
            {
                uses.Add(new(isLocal ? parts[1] : parts[0], "", key, place));
            }
        }
        else if (parts[0] != BuiltInState)
        {
            var sub =
                parts is [_, var written] && written != defaultSubState && key is not ("From" or "To") ? written : "";
            uses.Add(new(parts[0], sub, key, place));
        }
    }
}
