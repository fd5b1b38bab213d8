namespace Liaison.Tests.Contract;

public class FaultContractTests
{
    public static TheoryData<int, string> Cases => ContractCases.Of("faults", "questions");

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_command_meets_the_contract(int number, string description) => ContractCases.Check(number, description);
}
