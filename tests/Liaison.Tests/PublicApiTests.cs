using System.Reflection;

namespace Liaison.Tests;

/// <summary>People's notebooks rely on every line of src/PublicApi.txt. To record an addition, run this with LIAISON_RECORD_API=1.</summary>
public class PublicApiTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    [Fact]
    public void The_public_API_is_the_recorded_one()
    {
        var path = Repository.PathOf("src", "PublicApi.txt");
        string[] found =
        [
            .. new[] { typeof(Wording), typeof(Liaison.Figures.Figure), typeof(Notebooks.Notebook) }
                .SelectMany(type => type.Assembly.GetExportedTypes())
                .Where(type => !type.Name.StartsWith('<'))
                .SelectMany(Lines)
                .Order(StringComparer.Ordinal),
        ];
        if (Environment.GetEnvironmentVariable("LIAISON_RECORD_API") is not null)
        {
            Liaison.Cli.Files.Write(path, string.Join('\n', found) + "\n");
        }

        var recorded = File.ReadAllLines(path);
        string[] changes =
        [
            .. recorded.Except(found).Select(line => "broken: " + line),
            .. found.Except(recorded).Select(line => "not recorded: " + line),
        ];
        Assert.True(changes.Length == 0, string.Join('\n', changes));
    }

    private static IEnumerable<string> Lines(Type type)
    {
        var parents = type.GetInterfaces()
            .Prepend(type.BaseType)
            .OfType<Type>()
            .Where(parent => parent.IsVisible && parent.Namespace!.StartsWith("Liaison", StringComparison.Ordinal));
        return type.GetMembers(Declared)
            .Select(Signature)
            .OfType<string>()
            .Select(member => $"{type.FullName}.{member}")
            .Concat(parents.Select(parent => $"{type.FullName} : {Name(parent)}"))
            .Append(type.FullName!);
    }

    /// <summary>Null for what every object or record has, and for the accessors of a property.</summary>
    private static string? Signature(MemberInfo member) =>
        member switch
        {
            { Name: "Equals" or "GetHashCode" or "ToString" or "<Clone>$" or "value__" } => null,
            MethodInfo { IsSpecialName: true } accessor when !accessor.Name.StartsWith("op_", StringComparison.Ordinal) => null,
            MethodInfo method =>
                $"{method.Name}({Parameters(method.GetParameters())}) -> {(method.IsStatic ? "static " : "")}{Name(method.ReturnType)}",
            ConstructorInfo constructor => $"new({Parameters(constructor.GetParameters())})",
            PropertyInfo property => (property.GetIndexParameters() is [_, ..] keys ? $"[{Parameters(keys)}]" : property.Name)
                + $" -> {Name(property.PropertyType)}{(property.GetSetMethod() is null ? "" : ", settable")}",
            FieldInfo value => $"{value.Name} -> {Name(value.FieldType)}",
            _ => null,
        };

    private static string Parameters(ParameterInfo[] parameters) =>
        string.Join(
            ", ",
            parameters.Select(parameter =>
                (
                    parameter.CustomAttributes.Any(mark => mark.AttributeType.Name.StartsWith("Param", StringComparison.Ordinal))
                        ? "params "
                        : ""
                ) + $"{Name(parameter.ParameterType)} {parameter.Name}{(parameter.IsOptional ? " = …" : "")}"
            )
        );

    private static string Name(Type type) =>
        type.IsArray ? $"{Name(type.GetElementType()!)}[{new string(',', type.GetArrayRank() - 1)}]"
        : type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Name))}>"
        : type.Name;
}
