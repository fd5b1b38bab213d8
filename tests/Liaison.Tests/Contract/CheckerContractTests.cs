namespace Liaison.Tests.Contract;

public class CheckerContractTests
{
    public static TheoryData<int, string> Cases => ContractCases.Of("checker", "marking");

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_command_meets_the_contract(int number, string description) => ContractCases.Check(number, description);
}
