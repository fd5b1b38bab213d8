namespace Liaison.Mechanisms;

/// <summary>Reads <c>cycle</c>.</summary>
internal static class CycleReader
{
    public static void Read(Entry? entry, Mechanism mechanism) => entry?.AsFields();
}
